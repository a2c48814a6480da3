import type { Language } from '../entry.js';

/** Nouns change their ending by case, and many programs write their keys in Latin letters. */
export const RUSSIAN: Language = {
  code: 'ru',
  head: 'first',
  words: [
    {
      means: 'password',
      phrases: 'пароль, пароля, пароли, паролем, код доступа, кодовое слово, parol, kod dostupa',
      examples: ['пароль', 'парольПользователя', 'новый_пароль', 'parol'],
      counterExamples: ['длинаПароля'],
    },
    { means: 'secret', phrases: 'секрет, секретный ответ, секретная фраза', examples: ['секрет'] },
    { means: 'token', phrases: 'токен, токена, токены', examples: ['токен', 'токен_доступа'] },
    {
      means: 'key',
      phrases:
        'ключ api, api ключ, ключ апи, апи ключ, секретный ключ, закрытый ключ, приватный ключ, ключ доступа, ' +
        'ключ шифрования',
      examples: ['секретныйКлюч', 'ключ_api'],
    },
    { means: 'key', phrases: 'ключ, klyuch, kluch', byValue: true, examples: ['ключ'] },
    {
      means: 'one-time-code',
      phrases:
        'код подтверждения, проверочный код, код проверки, одноразовый код, код активации, код авторизации, ' +
        'код из смс, код из sms, смс код, код для входа, kod podtverzhdeniya',
      examples: ['кодПодтверждения'],
    },
    { means: 'pin', phrases: 'пин, пин код', examples: ['пинКод'] },
    {
      means: 'email',
      phrases: 'электронная почта, электронной почты, эл почта, емейл, имейл',
      examples: ['электроннаяПочта'],
    },
    { means: 'email', phrases: 'почта, pochta', byValue: true, examples: ['почта'] },
    {
      means: 'phone',
      phrases: 'телефон, телефона, телефоны, номер телефона, nomer telefona',
      examples: ['телефон', 'номерТелефона', 'nomer_telefona'],
    },
    { means: 'phone', phrases: 'тел, мобильный, сотовый', byValue: true, examples: ['мобильный'] },
    {
      means: 'name',
      phrases: 'фамилия, фамилии, отчество, фио, ф и о, familiya, familija, otchestvo',
      examples: ['фамилия', 'ФИО', 'familiya'],
    },
    {
      means: 'name',
      phrases: 'имя, полное имя, imya, imja, fio',
      byValue: true,
      examples: ['имя', 'fio'],
      counterExamples: ['имяФайла'],
    },
    {
      means: 'birth-date',
      phrases: 'дата рождения, день рождения, data rozhdeniya, data rojdeniya',
      examples: ['датаРождения', 'data_rozhdeniya'],
    },
    { means: 'birth-date', phrases: 'д р, родился, родилась', byValue: true, examples: ['родился'] },
    {
      means: 'address',
      phrases:
        'улица, адрес доставки, адрес проживания, адрес регистрации, домашний адрес, почтовый адрес, ' +
        'место жительства, прописка, ulitsa',
      examples: ['улица', 'адресДоставки'],
    },
    { means: 'address', phrases: 'адрес', byValue: true, examples: ['адрес'], counterExamples: ['адресСервера'] },
    {
      means: 'id-number',
      phrases: 'номер паспорта, серия паспорта, серия и номер паспорта, паспортные данные, nomer pasporta',
      examples: ['номерПаспорта'],
    },
    {
      means: 'id-number',
      phrases: 'паспорт, водительское удостоверение, pasport',
      byValue: true,
      examples: ['паспорт'],
    },
    { means: 'card', phrases: 'номер карты, номер банковской карты, nomer karty', examples: ['номерКарты'] },
    { means: 'card', phrases: 'карта, банковская карта', byValue: true, examples: ['карта'] },
    { means: 'cvv', phrases: 'код безопасности, код cvv', examples: ['кодБезопасности'] },
    {
      means: 'account',
      phrases: 'номер счёта, расчётный счёт, лицевой счёт, банковский счёт, nomer scheta',
      examples: ['номерСчета', 'расчетный_счет'],
    },
  ],
  qualifiers:
    'новый, старый, текущий, временный, подтверждение, повтор, домашний, рабочий, контактный, мобильный, доступа, ' +
    'номер, значение',
  people:
    'пользователь, пользователя, клиент, клиента, пациент, пациента, сотрудник, сотрудника, получатель, ' +
    'получателя, отправитель, отправителя, покупатель, покупателя, владелец, владельца, автор, абонент',
  describers:
    'длина, политика, срок, тип, вид, смена, смены, сброс, сброса, восстановление, сложность, попытки, количество, ' +
    'ошибка, поле, поля, файл, файла, путь, сервера, хоста, товара, компании, открытый, публичный',
  particles: 'для, от',
  copulas: 'это, равен',
  states:
    'истёк, просрочен, неверный, неверен, неправильный, недействителен, недействительный, некорректный, верный, ' +
    'отсутствует, пуст, пустой, обязателен, изменён, обновлён, сброшен, отправлен, успешно, слишком, не, должен, ' +
    'был',
};
