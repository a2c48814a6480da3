import Ajv from 'ajv';
import { IsEmail, IsMobilePhone, MinLength, ValidateNested, validate, validateOrReject } from 'class-validator';
import { body, header, validationResult } from 'express-validator';
import { buildSchema, graphql } from 'graphql';
import Joi from 'joi';
import mongoose from 'mongoose';
import * as yup from 'yup';
import { z } from 'zod';
import { planted } from '../planted.mjs';
import { IN_SIGNUP, signup } from '../shop.mjs';

const { apiKey, birthDate, email, oneTimeCode, passphrase, password, street, token } = planted;
const invalid = (action, pick) => (log) => log.failure('validation failed', action, pick);
const documentOf = (fields, values) =>
  new (new mongoose.Mongoose().model('Member', new mongoose.Schema(fields, { _id: false })))(values);

// Decorators are plain functions, and Node has no syntax for them.
class Signup {}
IsEmail()(Signup.prototype, 'email');
MinLength(16)(Signup.prototype, 'password');
class Contact {}
IsMobilePhone('de-DE')(Contact.prototype, 'phone');
class Order {}
ValidateNested()(Order.prototype, 'contact');

const checked = (chain, request) => async (log) => {
  await chain.run(request);
  log.info('bad request', { errors: validationResult(request).array() });
};

const schema = buildSchema(`
  input Signup { email: String!, password: String!, name: String, seats: Int! }
  type Query { member(apiKey: String!): Int }
  type Mutation { signup(input: Signup!): Int, login(email: String!, password: String!): Int, verify(otp: String!): Int }
`);
const graphqlError = (source, variableValues) => async (log) =>
  log.error('graphql error', (await graphql({ schema, source, variableValues })).errors[0]);

export default {
  Mongoose: {
    'min-length': {
      hide: ['password'],
      keep: ['shorter than the minimum allowed length', 'minlength'],
      run: invalid(() => documentOf({ password: { type: String, minLength: 16 } }, { password }).validate()),
    },
    'nested-match': {
      hide: ['apiKey'],
      keep: ['billing.apiKey', 'is invalid'],
      run: invalid(() =>
        documentOf({ billing: { apiKey: { type: String, match: /^key_/ } } }, { billing: { apiKey } }).validate(),
      ),
    },
    cast: {
      hide: ['birthDate'],
      keep: ['Cast to Number failed', 'dateOfBirth'],
      run: invalid(() => documentOf({ dateOfBirth: Number }, { dateOfBirth: birthDate }).validate()),
    },
    'own-validator': {
      hide: ['passphrase'],
      keep: ['Validator failed for path', 'user defined'],
      run: invalid(() =>
        documentOf(
          { password: { type: String, validate: (value) => /\d/.test(value) } },
          { password: passphrase },
        ).validate(),
      ),
    },
    enum: {
      hide: [],
      keep: ['team-yearly', 'not a valid enum value'],
      run: invalid(() => documentOf({ plan: { type: String, enum: ['free'] } }, { plan: 'team-yearly' }).validate()),
    },
  },
  Joi: {
    pattern: {
      hide: IN_SIGNUP,
      keep: ['string.pattern.base', 'fails to match the required pattern', 'team-yearly'],
      run: invalid(() =>
        Joi.object({ password: Joi.string().pattern(/^\w+$/) })
          .unknown()
          .validateAsync(signup),
      ),
    },
    details: {
      hide: ['passphrase'],
      keep: ['string.min', 'length must be at least 30'],
      run: invalid(
        () =>
          Joi.object({ account: { newPassword: Joi.string().min(30) } }).validateAsync({
            account: { newPassword: passphrase },
          }),
        ({ details }) => ({ details }),
      ),
    },
    annotated: {
      hide: ['servicePassword', 'apiKey'],
      keep: ['must be a number', 'eighty'],
      run: invalid(() =>
        Joi.assert(
          { PORT: 'eighty', DB_PASSWORD: planted.servicePassword, MAPS_KEY: apiKey },
          Joi.object({ PORT: Joi.number() }).unknown(),
        ),
      ),
    },
  },
  yup: {
    'all-errors': {
      hide: IN_SIGNUP,
      keep: ['must be at least 16 characters', 'team-yearly'],
      run: invalid(() => yup.object({ password: yup.string().min(16) }).validate(signup, { abortEarly: false })),
    },
    'type-error': {
      hide: ['oneTimeCode'],
      keep: ['otp must be a', 'typeError'],
      run: invalid(() => yup.object({ otp: yup.string().strict() }).validate({ otp: Number(oneTimeCode) })),
    },
    confirmation: {
      hide: ['password', 'passphrase'],
      keep: ['must be one of the following values', 'oneOf'],
      run: invalid(() =>
        yup
          .object({ password: yup.string(), confirmPassword: yup.string().oneOf([yup.ref('password')]) })
          .validate({ password, confirmPassword: passphrase }),
      ),
    },
  },
  zod: {
    'reported-input': {
      hide: ['password'],
      keep: ['too_small', 'expected string to have'],
      run: invalid(() => z.object({ password: z.string().min(16) }).parse(signup, { reportInput: true })),
    },
    issues: {
      hide: ['street'],
      keep: ['too_big', 'shipping'],
      run: invalid(
        () =>
          z
            .object({ shipping: z.object({ street: z.string().max(10) }) })
            .parse({ shipping: { street } }, { reportInput: true }),
        ({ issues }) => ({ issues }),
      ),
    },
    'field-errors': {
      hide: [],
      keep: ['expected string, received undefined', 'Invalid email address'],
      run: invalid(() => z.object({ email: z.email(), password: z.string() }).parse({ email: 'none' }), z.flattenError),
    },
  },
  'class-validator': {
    errors: {
      hide: IN_SIGNUP,
      keep: ['must be longer than or equal to 16 characters', 'ValidationError', 'team-yearly'],
      run: async (log) => log.info('bad request', { errors: await validate(Object.assign(new Signup(), signup)) }),
    },
    'without-target': {
      hide: ['password'],
      keep: ['minLength', 'must be longer than'],
      run: invalid(
        () => validateOrReject(Object.assign(new Signup(), signup), { validationError: { target: false } }),
        ([error]) => ({ error }),
      ),
    },
    nested: {
      hide: ['phone'],
      keep: ['contact', 'must be a phone number'],
      async run(log) {
        const order = Object.assign(new Order(), {
          contact: Object.assign(new Contact(), { phone: planted.phone.slice(2) }),
        });
        log.info('bad request', { errors: await validate(order) });
      },
    },
  },
  'express-validator': {
    password: {
      hide: ['password'],
      keep: ['Invalid value', 'body'],
      run: checked(body('password').isLength({ min: 16 }), { body: signup }),
    },
    wildcard: {
      hide: ['birthDate'],
      keep: ['travellers[0].birthDate', 'must be a child'],
      run: checked(body('travellers.*.birthDate', 'must be a child').isAfter('2014-01-01'), {
        body: { travellers: [{ birthDate }] },
      }),
    },
    header: {
      hide: ['apiKey'],
      keep: ['x-api-key', 'headers'],
      run: checked(header('x-api-key').isUUID(), { headers: { 'x-api-key': apiKey } }),
    },
    quantity: {
      hide: [],
      keep: ['a dozen', 'quantity'],
      run: checked(body('quantity').isInt(), { body: { quantity: 'a dozen' } }),
    },
  },
  Ajv: {
    verbose: {
      hide: ['token'],
      keep: ['/refreshToken', 'must NOT have more than 20 characters'],
      run(log) {
        const ajv = new Ajv({ verbose: true });
        ajv.validate(
          { type: 'object', properties: { refreshToken: { type: 'string', maxLength: 20 } } },
          { refreshToken: token },
        );
        log.info('bad request', { errors: ajv.errors });
      },
    },
  },
  GraphQL: {
    'input-object': {
      hide: IN_SIGNUP,
      keep: ['got invalid value', 'was not provided'],
      run: graphqlError('mutation ($input: Signup!) { signup(input: $input) }', {
        input: { email, password, name: planted.name },
      }),
    },
    scalar: {
      hide: ['oneTimeCode'],
      keep: ['got invalid value', 'cannot represent a non string value'],
      run: graphqlError('mutation ($otp: String!) { verify(otp: $otp) }', { otp: Number(oneTimeCode) }),
    },
    'nested-scalar': {
      hide: ['password'],
      keep: ['input.password', 'cannot represent a non string value'],
      run: graphqlError('mutation ($input: Signup!) { signup(input: $input) }', {
        input: { email, password: [password], seats: 1 },
      }),
    },
    'printed-source': {
      hide: ['email', 'password'],
      keep: ['Unknown argument', 'remember'],
      async run(log) {
        const source = `mutation {\n  login(email: "${email}", password: "${password}", remember: true)\n}`;
        log.info(String((await graphql({ schema, source })).errors[0]));
      },
    },
    'query-and-variables': {
      hide: ['apiKey'],
      keep: ['query Member($apiKey: String!)', 'member(apiKey: $apiKey)'],
      async run(log) {
        const request = {
          source: 'query Member($apiKey: String!) { member(apiKey: $apiKey) }',
          variableValues: { apiKey },
        };
        const { data } = await graphql({ schema, ...request });
        log.info('operation', { query: request.source, variables: request.variableValues, data });
      },
    },
  },
};
