/** Reads a Sentry envelope as it goes on the wire, and fails if an item's `length` is wrong. */
export function readEnvelope(body: string | Uint8Array) {
  let rest = Buffer.from(body);
  const take = (length = rest.includes('\n') ? rest.indexOf('\n') : rest.length) => {
    if (length > rest.length || (length < rest.length && rest[length] !== 10)) throw new Error('a wrong length');
    const text = rest.subarray(0, length).toString();
    rest = rest.subarray(length + 1);
    return text;
  };
  const header = JSON.parse(take());
  const items = [];
  while (rest.length > 0) {
    const itemHeader = JSON.parse(take());
    items.push({ ...itemHeader, payload: 'length' in itemHeader ? take(itemHeader.length) : JSON.parse(take()) });
  }
  return { header, items };
}
