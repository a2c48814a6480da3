import { createMasker, Mask, maskLogger } from 'piimask';
import fake from 'piimask-fake';
import { expect, it } from 'vitest';

class Customer {
  id = 'c-1';
  @Mask('email') contact = 'first@shop.test';
  @Mask() notes = ['Get well soon', { by: 'a friend' }];
  @Mask({ type: 'middle', keepLeft: 0, keepRight: 2 }) salary = 5200;
  @Mask('remove') diagnosis = 'flu';
  @Mask('keep') phone = 'the front desk';
  password = 'hunter2';
}

const masked = {
  id: 'c-1',
  contact: 'f****@shop.test',
  notes: ['[REDACTED]', { by: '[REDACTED]' }],
  salary: '**00',
  phone: 'the front desk',
  password: '[REDACTED]',
};
const printed = (value, config = {}) => JSON.parse(JSON.stringify(createMasker(config).mask(value)));

it('masks each marked field by its strategy, and leaves the instance as it was', () => {
  const customer = new Customer();
  expect(printed(customer)).toEqual(masked);
  expect(customer).toEqual(new Customer());
});

it('finds instances at any depth, and leaves other objects with the same keys alone', () => {
  expect(printed({ all: [{ one: new Customer() }], other: { notes: 'plain' } })).toEqual({
    all: [{ one: masked }],
    other: { notes: 'plain' },
  });
});

it('wins over a rule for the same key', () => {
  expect(printed(new Customer(), { rules: [{ match: 'contact', strategy: 'keep' }] }).contact).toBe(masked.contact);
});

it('is inherited, and a subclass changes a mark for itself alone', () => {
  class Member extends Customer {
    @Mask('full') override id = 'm-1';
    @Mask() override contact = 'second@shop.test';
  }
  expect(printed(new Member())).toEqual({ ...masked, id: '***', contact: '[REDACTED]' });
  expect(printed(new Customer())).toEqual(masked);
});

it('follows private fields, accessors and getters into the result of toJSON', () => {
  class Account {
    @Mask('full') #balance = 120;
    @Mask() accessor owner = 'First Customer';
    @Mask() get hint() {
      return 'the dog';
    }
    toJSON() {
      return { balance: this.#balance, owner: this.owner, hint: this.hint, plan: 'pro' };
    }
  }
  expect(printed(new Account())).toEqual({ balance: '***', owner: '[REDACTED]', hint: '[REDACTED]', plan: 'pro' });
});

it("uses each masker's own key and plugins", () => {
  class Visit {
    @Mask('hash') visitor = 'First Customer';
    @Mask({ type: 'fake', pattern: 'room-\\d{3}' }) room = 'the attic';
  }
  const [first, again, other] = ['a', 'a', 'b'].map((key) =>
    printed(new Visit(), { key: key.repeat(32), plugins: [fake] }),
  );
  expect(first.room).toMatch(/^room-\d{3}$/);
  expect(again).toEqual(first);
  expect(other.visitor).not.toBe(first.visitor);
});

it('redacts and reports a strategy that the masker cannot build', () => {
  class Visit {
    @Mask({ type: 'midle' }) visitor = 'First Customer';
  }
  const errors = [];
  expect(printed(new Visit(), { onError: (error) => errors.push(error) })).toEqual({ visitor: '[REDACTED]' });
  expect(errors).toMatchObject([{ source: 'strategy' }]);
});

it('works through a wrapped logger', () => {
  const lines = [];
  maskLogger({ info: (value) => lines.push(JSON.stringify(value)) }).info(new Customer());
  expect(lines.map((line) => JSON.parse(line))).toEqual([masked]);
});

it('says what to do when it is compiled as a legacy decorator', () => {
  expect(() => Mask()(Customer.prototype, 'id')).toThrow('turn off experimentalDecorators');
});
