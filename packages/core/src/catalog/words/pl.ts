import type { Language } from '../entry.js';

/** Nouns change their ending by case, so the forms that keys and labels use are listed one by one. */
export const POLISH: Language = {
  code: 'pl',
  head: 'first',
  words: [
    {
      means: 'password',
      phrases: 'hasło, hasła, hasłem, kod dostępu',
      examples: ['hasło', 'hasloUzytkownika', 'nowe_haslo'],
      counterExamples: ['dlugoscHasla'],
    },
    { means: 'secret', phrases: 'sekret, tajna odpowiedź', examples: ['sekret'] },
    {
      means: 'token',
      phrases: 'token dostępu, token dostępowy, token sesji, token odświeżania',
      examples: ['tokenDostepu'],
    },
    {
      means: 'key',
      phrases: 'klucz api, klucza api, klucz prywatny, klucz tajny, tajny klucz, klucz dostępu, klucz szyfrowania',
      examples: ['kluczApi', 'klucz_prywatny'],
    },
    { means: 'key', phrases: 'klucz', byValue: true, examples: ['klucz'] },
    {
      means: 'one-time-code',
      phrases:
        'kod weryfikacyjny, kod jednorazowy, kod potwierdzający, kod aktywacyjny, kod autoryzacyjny, kod sms, ' +
        'kod blik',
      examples: ['kodWeryfikacyjny'],
    },
    { means: 'pin', phrases: 'kod pin', examples: ['kodPin'] },
    {
      means: 'email',
      phrases: 'adres email, adres e mail, adres mailowy, poczta elektroniczna',
      examples: ['adresEmail'],
    },
    {
      means: 'phone',
      phrases: 'numer telefonu, nr telefonu, nr tel, telefon komórkowy, tel kom',
      examples: ['numerTelefonu', 'nr_tel'],
    },
    { means: 'phone', phrases: 'telefon, telefonu, komórka', byValue: true, examples: ['telefon'] },
    {
      means: 'name',
      phrases: 'imię, imiona, nazwisko, nazwiska, imię i nazwisko',
      examples: ['imie', 'nazwisko', 'imieKlienta'],
    },
    { means: 'birth-date', phrases: 'data urodzenia, daty urodzenia, data ur, urodziny', examples: ['dataUrodzenia'] },
    { means: 'birth-date', phrases: 'urodzony, urodzona', byValue: true, examples: ['urodzony'] },
    {
      means: 'address',
      phrases:
        'ulica, adres zamieszkania, adres zameldowania, adres dostawy, adres korespondencyjny, numer domu, ' +
        'nr domu, numer mieszkania, nr mieszkania',
      examples: ['ulica', 'adresZamieszkania'],
    },
    { means: 'address', phrases: 'adres', byValue: true, examples: ['adres'], counterExamples: ['adresIp'] },
    {
      means: 'id-number',
      phrases: 'numer dowodu, nr dowodu, numer paszportu, nr paszportu, numer prawa jazdy',
      examples: ['numerDowodu'],
    },
    { means: 'id-number', phrases: 'dowód osobisty, paszport, prawo jazdy', byValue: true, examples: ['paszport'] },
    { means: 'card', phrases: 'numer karty, nr karty', examples: ['numerKarty'] },
    { means: 'card', phrases: 'karta kredytowa, karta płatnicza', byValue: true, examples: ['kartaKredytowa'] },
    {
      means: 'cvv',
      phrases: 'kod cvv, kod cvc, kod bezpieczeństwa, kod zabezpieczający',
      examples: ['kodBezpieczenstwa'],
    },
    {
      means: 'account',
      phrases: 'numer konta, nr konta, numer rachunku, nr rachunku',
      examples: ['numerKonta', 'nr_rachunku'],
    },
    { means: 'account', phrases: 'konto bankowe, rachunek bankowy, nrb', byValue: true, examples: ['kontoBankowe'] },
  ],
  qualifiers:
    'nowe, nowy, stare, obecne, aktualne, tymczasowe, powtórz, potwierdź, potwierdzenie, domowy, służbowy, ' +
    'kontaktowy, drugie, rodowe, panieńskie, bankowego, osobistego, numer, nr, wartość',
  people:
    'użytkownik, użytkownika, klient, klienta, pacjent, pacjenta, pracownik, pracownika, odbiorca, odbiorcy, ' +
    'nadawca, nadawcy, właściciel, właściciela, osoba, osoby, kupujący, matki, ojca',
  describers:
    'długość, polityka, zasady, ważność, ważności, wygaśnięcie, typ, rodzaj, zmiana, zmiany, resetowanie, ' +
    'przypomnienie, siła, próby, liczba, błąd, wymagane, plik, ścieżka, publiczny, główny, obcy',
  particles: 'do, dla',
  copulas: 'to, jest, brzmi',
  states:
    'wygasło, wygasł, nieprawidłowe, nieprawidłowy, niepoprawne, niepoprawny, błędne, błędny, poprawne, puste, ' +
    'pusty, wymagane, wymagany, zmienione, zresetowane, wysłany, zostało, został, brak, zbyt, za, nie, musi',
};
