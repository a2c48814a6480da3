import { createMasker } from 'piimask';

/** A log record processor that masks each record's body and attributes. It must come before those that export. */
export function maskingProcessor(config) {
  const masker = createMasker(config);
  return {
    onEmit(record) {
      record.setBody(masker.mask(record.body));
      // As one record, so that `when` and `echoes` see all attributes, and one that a rule removes is gone.
      const masked = masker.mask(record.attributes);
      for (const name of Object.keys(record.attributes)) delete record.attributes[name];
      Object.assign(record.attributes, masked);
    },
    async forceFlush() {},
    async shutdown() {},
  };
}
