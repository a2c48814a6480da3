import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { folder, KEY, run } from './command.js';

const R = '[REDACTED]';
const env = { PIIMASK_KEY: KEY };
const maskTable = (content, config = {}, ...args) =>
  run([...args, 'in.csv'], { cwd: folder({ 'in.csv': content, 'piimask.config.json': config }), env });

// Each takes the two values that must go.
const FORMS = {
  commas: (a, b) => `id,password,fullName\n1,${a},${b}\n2,${a},${b}\n`,
  semicolons: (a, b) => `id;amount;password;fullName\n1;1,50;${a};${b}\n2;2,75;${a};${b}\n`,
  tabs: (a, b) => `password\tnote\tfullName\n${a}\ta, b, c, d\t${b}\n`,
  'a mark and CRLF': (a, b) => `\ufeff"password",fullName\r\n${a},${b}\r\n`,
  'carriage returns': (a, b) => `password,fullName\r${a},${b}\r`,
  'quoted line breaks': (a, b) => `note,password,fullName\n"one,\r\n""two""\n",${a},"${b}"`,
  'a sep line': (a, b) => `sep=^\r\npassword^fullName\r\n${a}^${b}\r\n`,
  titles: (a, b) => `Password report, March\nExported:,2026-03-01,\n\nid,password,fullName\n1,${a},${b}\n`,
  'a title as wide as the table': (a, b) => `Exported,2026-03-01\npassword,fullName\n${a},${b}\n`,
  'a title with commas': (a) => `Export of users, spring, all\nlogin,password\nada,${a}\n`,
  'a title that ends in a key': (a) => `Export of passwords, spring, all\nlogin,password\nada,${a}\n`,
  'a title of two cells': (a, b) => `Customer list,Acme\npassword,fullName\n${a},${b}\n`,
  'a second table': (a) => `id,note\n1,x\n\nLogins\nlogin,password\nada,${a}\n`,
  'quotes after backslashes': (a) => `note,password\n"say \\"hi\\", ok",${a}\n"\\"x\\"",${a}\n`,
  'text like a marker': (a) => `password,msg\n${a},[REDACTED:record] piimask said\n`,
  'empty and ragged rows': (a, b) => `\nid,password,fullName\n\n,,\n1,${a}\n2,,${b}\n  \n3,${a},${b},,\n`,
  'rows wider than the header': (a, b) => `password,fullName\n${a},${b},x\n${a},${b},y\n`,
  spaces: (a, b) => `id, Password , Full Name\n1, ${a} , "${b}"\n`,
  'a name twice, and none': (a, b) => `,password,password,fullName\nx,${a},${a},${b}\n`,
  'numbers for names': (a, b) => `password,1,2,fullName\n${a},7,8,${b}\n`,
  'a stray quote': (a, b) =>
    `password,fullName,note\n${a},${b},"open\n${a},${b},"x"\n${a},${b},"never closed\n${a},${b},y\n`,
  'a repeated header': (a, b) => `password,fullName\n${a},${b}\n`.repeat(2),
  'joined, in another order': (a, b) => `id,password,town\n1,${a},Hull\ntown,id,password\nBath,2,${b}\n`.repeat(2),
  'joined, with more columns': (a, b) => `id,password\n1,${a}\nid,2025,town,password\n2,7,Bath,${b}\n`,
  'joined, with another delimiter': (a, b) => `id,password\n1,${a}\npassword;id\n${`${b};2\n`.repeat(3)}`,
  'joined, with no name in common': (a) => `id,note\n1,x\nlogin,password\nada,${a}\n`,
  'a row that repeats some names': (a) => `plan,town,password\nplan,town,${a}\nfree,Hull,${a}\n`,
  'one column': (a) => `password\n${a}\n${a}\n`,
  'names and values': (a) => `name,value\npassword,${a}\nregion,north\n`,
  'rows over many chunks': (a, b) => `note,password,fullName\r\n${`"é\r\n""",${a},${b}\r\n`.repeat(9000)}`,
};

describe('a table', () => {
  test('loses its sensitive cells and keeps every other byte, however it was saved', async () => {
    const files = Object.entries(FORMS).map(([name, form]) => [`${name}.csv`, form('hunter2', 'Ada Lovelace')]);
    const cwd = folder({ ...Object.fromEntries(files), 'seam.log': '\0\n' });
    const { code, stdout } = await run(
      files.flatMap(([name]) => [name, 'seam.log']),
      { cwd },
    );
    const expected = Object.values(FORMS).map((form) =>
      form(R, R)
        .replace('\ufeff', '')
        .replace(/[^\n]$/, '$&\n'),
    );
    expect([code, stdout.split('\0\n')]).toEqual([0, [...expected, '']]);
  });

  test.each([
    ['in.TSV', Buffer.from(`\ufeff${FORMS.tabs('hunter2', 'Søren')}`, 'utf16le'), Buffer.from(FORMS.tabs(R, R))],
    ['in.csv.gz', gzipSync(`\ufeff${FORMS.commas('hunter2', 'Ada')}`), Buffer.from(`\ufeff${FORMS.commas(R, R)}`)],
    ['in.csv', Buffer.from('Größe;Ort\nXL;Köln\n', 'latin1'), Buffer.from(`Größe;Ort\n${R};Köln\n`, 'latin1')],
  ])('is read from %s in its encoding', async (name, bytes, expected) => {
    expect((await run([name, '-f', 'Größe'], { cwd: folder({ [name]: bytes }) })).bytes).toEqual(expected);
  });

  test('takes every kind of rule, and no replacement breaks a row or makes a formula', async () => {
    const rules = [
      { match: 'gone', strategy: 'remove' },
      { match: { type: 'path', value: '$.plan' }, when: { tier: 2 }, strategy: { type: 'redact', text: 'a,"b"' } },
      { match: 'sum', strategy: { type: 'middle', keepLeft: 2, keepRight: 0, text: '*' } },
    ];
    const { stdout } = await maskTable(
      'gone,tier,plan,sum,note\nx,2,gold,=1+22,to ada@example.org\nx,1,free,+49301,\n',
      { rules },
    );
    expect(stdout).toBe(`gone,tier,plan,sum,note\n,2,"a,""b""",'=1*,to [REDACTED:email]\n,1,free,'+4*,\n`);
  });

  test('hides the columns of both rows when either could be the header', async () => {
    const { stdout } = await maskTable('Passwords, spring, all\nlogin,pin\nada,4711\n');
    expect(stdout).toBe(`Passwords, spring, all\n${R},pin\n${R},${R}\n`);
  });

  test('follows a later header that has a byte-order mark, under an allow-list', async () => {
    const form = (a) => `id,plan\n1,${a}\n\ufeff"plan","id"\n${a},2\n`;
    expect(await maskTable(form('gold'), { allow: ['id'] })).toMatchObject({ stdout: form(R), stderr: '' });
  });

  test.each([
    ['id,note\n1,x\nlogin,password\nada,hunter2\n', 3],
    ['id,password,town\n1,hunter2,Hullid,town,password\n2,Bath,hunter2\n', 2],
  ])('hides the columns of a row that may be a header, and says so (%#)', async (table, line) => {
    const { stdout, stderr } = await maskTable(table);
    expect([stdout.includes('hunter2'), stderr]).toEqual([
      false,
      expect.stringContaining(`line ${line} may be the header`),
    ]);
  });

  test('is not split at the commas of damaged rows', async () => {
    const { stdout } = await maskTable(`id\tnote\tpassword\n7\tpin,x\n${'8\ta,b\n'.repeat(3)}9\ta,b\thunter2\n`);
    expect(stdout).toContain(`9\ta,b\t${R}\n`);
  });

  test('keeps its header under an allow-list', async () => {
    expect((await maskTable('id,plan\n1,gold\n', { allow: ['id'] })).stdout).toBe(`id,plan\n1,${R}\n`);
  });

  test('is given back whole by reveal', async () => {
    const table = 'id;secret;phone\r\n1;"a;""b""\nø";+1 415 555 0101\r\n';
    const { stdout } = await maskTable(table, { rules: [{ match: ['secret', 'phone'], strategy: 'encrypt' }] });
    expect(stdout).toMatch(/^id;secret;phone\r\n1;"pme1_\w+";pme1_\w+\r\n$/);
    expect(await run(['reveal', '--input', 'csv'], { input: stdout, env })).toMatchObject({ code: 0, stdout: table });
  });

  test('is scanned by column and line, and passes once it is masked', async () => {
    const table = 'Export\nnote,password\n"a\nb",hunter2\nc,hunter2\n';
    const { code, stdout } = await maskTable(table, {}, 'scan', '--json');
    expect([code, JSON.parse(stdout).files[0].findings]).toMatchObject([1, [{ path: '$.password', lines: [3, 5] }]]);
    expect((await maskTable((await maskTable(table)).stdout, {}, 'scan')).code).toBe(0);
  });

  test('with no header is refused, with the way out', async () => {
    const result = await maskTable('1,ada@example.org,hunter2\n2,bob,swordfish\n');
    expect(result).toMatchObject({ code: 2, stdout: '', stderr: expect.stringMatching(/no header.*--input lines/) });
  });

  test('that is read as lines gets a notice, and does not pass scan', async () => {
    const input = FORMS.semicolons('hunter2', 'Ada');
    const stderr = expect.stringMatching(/looks like a table.*"password".*--input csv/);
    expect(await run([], { input })).toMatchObject({ code: 0, stderr });
    expect(await run(['scan'], { input })).toMatchObject({ code: 2, stderr });
  });

  test('is not seen in a log that has commas', async () => {
    const input = '2026-01-02 03:04:05,678 INFO password changed\n'.repeat(20);
    expect((await run(['scan'], { input })).code).toBe(0);
  });
});
