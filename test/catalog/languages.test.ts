import { createMasker } from 'piimask';
import { expect, it } from 'vitest';

/** A password, a token, a first name, a last name, a phone number, an address, a date of birth and a card's number. */
const VALUES = ['otter', 'newt-7310', 'Odile', 'Brandvik', '5550 1327', '12 Larch', '19.02.1984', '4000123412341235'];
const FIELDS = {
  de: 'Passwort, Zugriffstoken, Vorname, Nachname, Telefon, Adresse, Geburtsdatum, Kartennummer',
  fr: 'mot de passe, jeton, prénom, nom, téléphone, adresse, date de naissance, numéro de carte',
  es: 'contraseña, token de acceso, nombre, apellido, teléfono, dirección, fecha de nacimiento, número de tarjeta',
  pt: 'senha, token de acesso, nome, sobrenome, telefone, endereço, data de nascimento, número do cartão',
  it: "parola d'ordine, token di accesso, nome, cognome, telefono, indirizzo, data di nascita, numero di carta",
  nl: 'wachtwoord, toegangstoken, voornaam, achternaam, telefoon, adres, geboortedatum, kaartnummer',
  pl: 'hasło, token dostępu, imię, nazwisko, telefon, adres, data urodzenia, numer karty',
  ru: 'пароль, токен, имя, фамилия, телефон, адрес, дата рождения, номер карты',
  tr: 'şifre, erişim belirteci, ad, soyad, telefon, adres, doğum tarihi, kart numarası',
  ja: 'パスワード, トークン, 名, 姓, 電話番号, 住所, 生年月日, カード番号',
  zh: '密码, 令牌, 名字, 姓氏, 电话, 地址, 出生日期, 卡号',
  ko: '비밀번호, 토큰, 이름, 성, 전화번호, 주소, 생년월일, 카드 번호',
};
const masker = createMasker();

const camelCase = (name) => name.replace(/[ '](.)/g, (_, letter) => letter.toUpperCase());
const unaccented = (name) =>
  name
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize();

it.each(Object.entries(FIELDS))('knows eight common fields in %s, as keys and as labels', (_language, names) => {
  const lines = names.split(', ').flatMap((name, i) => {
    const keys = [camelCase(name), name.replace(/[ ']/g, '_'), unaccented(camelCase(name))];
    const value = VALUES[i];
    return [...keys.map((key) => JSON.stringify({ [key]: value })), `${name}: ${value}`].map((line) => [line, value]);
  });
  expect(lines.filter(([line, value]) => masker.maskText(line).includes(value))).toEqual([]);
});
