// The data of the small shop that the scenarios share.
import pg from 'pg';
import { planted } from './planted.mjs';

/** A row of `members`. It is in the table from the start, so to insert it again breaks the unique email. */
export const member = {
  email: planted.email,
  password_hash: planted.passwordHash,
  full_name: planted.name,
  phone: planted.phone,
  api_key: planted.apiKey,
  plan: 'team-yearly',
};
export const IN_MEMBER = ['email', 'passwordHash', 'name', 'phone', 'apiKey'];

/** The body of a request to sign up. */
export const signup = { email: planted.email, password: planted.password, name: planted.name, plan: 'team-yearly' };
export const IN_SIGNUP = ['email', 'password', 'name'];

export async function createTables(url) {
  const client = new pg.Client(url);
  await client.connect();
  await client.query(`
    create table members (
      id integer not null default 7731, email text unique, password_hash text, full_name text, phone text, api_key text,
      plan text not null, street text, birth_date date check (birth_date > '2000-01-01'), ssn text unique, settings jsonb
    );
    create table sessions (token text primary key, member_id integer);
    create table orders (id integer primary key, sku text, status text, quantity integer);
    insert into orders values (5120, 'LAMP-OAK-2', 'packed', 3);
  `);
  const columns = `${Object.keys(member)}, ssn`;
  await client.query(`insert into members (${columns}) values ($1, $2, $3, $4, $5, $6, $7)`, [
    ...Object.values(member),
    planted.ssn,
  ]);
  await client.query('insert into sessions values ($1, 7731)', [planted.session]);
  await client.end();
}
