// One Zod schema says what a record holds and how each field is masked.
import { rulesFromSchema } from 'piimask-schema';
import pino from 'pino';
import { withPiimask } from 'pino-piimask';
import { z } from 'zod';

const Customer = z.object({
  id: z.string(),
  contact: z.email().meta({ 'x-piimask': 'email' }),
  loyaltyNo: z.string().meta({ 'x-piimask': { type: 'middle', keepLeft: 0, keepRight: 4 } }),
  get referredBy() {
    return Customer.optional();
  },
});

const LogRecord = z.object({
  customer: Customer,
  items: z.array(z.object({ sku: z.string(), giftNote: z.string().optional().meta({ 'x-piimask': 'redact' }) })),
});

const logger = pino(withPiimask({ base: null }, { rules: rulesFromSchema(z.toJSONSchema(LogRecord)) }));

logger.info(
  {
    customer: {
      id: 'c-2',
      contact: 'second@shop.test',
      loyaltyNo: 'LY-20002222',
      referredBy: { id: 'c-1', contact: 'first@shop.test', loyaltyNo: 'LY-10001111' },
    },
    items: [{ sku: 'MUG-1', giftNote: 'Get well soon' }],
  },
  'order placed',
);
