import { DynamoDBClient, GetItemCommand } from '@aws-sdk/client-dynamodb';
import { DynamoDBDocumentClient, PutCommand, UpdateCommand } from '@aws-sdk/lib-dynamodb';
import { planted } from '../planted.mjs';
import { IN_MEMBER, member } from '../shop.mjs';

const { birthDate, passwordHash, phone, ssn, street, token } = planted;
const REQUEST_ID = '4KBNVRGD25RG1KEO9UT4V3FQDJVV4KQNSO5AEMVJF66Q9ASUAAJG';
const TableName = 'shop-members';
const PK = 'MEMBER#7731';

const typed = (item) => Object.fromEntries(Object.entries(item).map(([key, S]) => [key, { S }]));

/** With credentials, a region and a defaults mode of its own, the SDK asks no provider and no metadata service. */
function dynamoThatGets({ api }, status, body, options) {
  api.answers(status, body, { 'content-type': 'application/x-amz-json-1.0', 'x-amzn-requestid': REQUEST_ID });
  return new DynamoDBClient({
    endpoint: api.url,
    region: 'us-east-1',
    credentials: { accessKeyId: 'local', secretAccessKey: token },
    defaultsMode: 'standard',
    maxAttempts: 1,
    ...options,
  });
}

/** The SDK logs each command as one object, so the logger is given as it is, at its usual level. */
const sdkLogger = ({ native }) => ({
  debug() {},
  info: (content) => native.info(content),
  warn: (content) => native.warn(content),
  error: (content) => native.error(content),
});

export default {
  DynamoDB: {
    'logger-put': {
      hide: IN_MEMBER,
      keep: ['PutItemCommand', TableName, 'team-yearly', REQUEST_ID],
      run: (log, services) =>
        DynamoDBDocumentClient.from(dynamoThatGets(services, 200, {}, { logger: sdkLogger(log) })).send(
          new PutCommand({ TableName, Item: { PK, ...member } }),
        ),
    },
    'logger-update': {
      hide: ['passwordHash', 'phone', 'street'],
      keep: ['UpdateItemCommand', TableName, 'SET password_hash = :h, phone = :p, #s = :s', REQUEST_ID],
      run: (log, services) =>
        DynamoDBDocumentClient.from(dynamoThatGets(services, 200, {}, { logger: sdkLogger(log) })).send(
          new UpdateCommand({
            TableName,
            Key: { PK },
            UpdateExpression: 'SET password_hash = :h, phone = :p, #s = :s',
            ExpressionAttributeNames: { '#s': 'street' },
            ExpressionAttributeValues: { ':h': passwordHash, ':p': phone, ':s': street },
          }),
        ),
    },
    'get-item': {
      hide: [...IN_MEMBER, 'birthDate', 'ssn'],
      keep: [PK, 'team-yearly'],
      async run(log, services) {
        const client = dynamoThatGets(services, 200, { Item: typed({ PK, ...member, birth_date: birthDate, ssn }) });
        const { Item } = await client.send(new GetItemCommand({ TableName, Key: typed({ PK }) }));
        log.info('member loaded', { Item });
      },
    },
    'condition-failed': {
      hide: IN_MEMBER,
      keep: ['ConditionalCheckFailedException', 'The conditional request failed', 'team-yearly', REQUEST_ID],
      run(log, services) {
        const client = dynamoThatGets(services, 400, {
          __type: 'com.amazonaws.dynamodb.v20120810#ConditionalCheckFailedException',
          message: 'The conditional request failed',
          Item: typed({ PK, ...member }),
        });
        const put = new PutCommand({
          TableName,
          Item: { PK, ...member },
          ConditionExpression: 'attribute_not_exists(PK)',
          ReturnValuesOnConditionCheckFailure: 'ALL_OLD',
        });
        return log.failure('member not created', () => DynamoDBDocumentClient.from(client).send(put));
      },
    },
  },
};
