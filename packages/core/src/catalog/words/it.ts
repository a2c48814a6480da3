import type { Language } from '../entry.js';

/** An apostrophe parts words as a space does, so "carta d'identità" is listed as `carta d identità`. */
export const ITALIAN: Language = {
  code: 'it',
  head: 'first',
  words: [
    {
      means: 'password',
      phrases: 'parola d ordine, parola d accesso, codice di accesso, codice accesso',
      examples: ['parolaDOrdine', 'codiceAccesso'],
    },
    { means: 'secret', phrases: 'codice segreto, risposta segreta', examples: ['rispostaSegreta'] },
    { means: 'secret', phrases: 'segreto', byValue: true, examples: ['segreto'] },
    {
      means: 'token',
      phrases: 'token di accesso, token accesso, token di sessione, token sessione',
      examples: ['tokenAccesso'],
    },
    {
      means: 'key',
      phrases: 'chiave api, chiave segreta, chiave privata, chiave di accesso, chiave accesso, chiave di cifratura',
      examples: ['chiaveApi', 'chiave_segreta'],
    },
    { means: 'key', phrases: 'chiave', byValue: true, examples: ['chiave'] },
    {
      means: 'one-time-code',
      phrases:
        'codice di verifica, codice verifica, codice di conferma, codice conferma, codice di attivazione, ' +
        'codice attivazione, codice monouso, codice otp',
      examples: ['codiceVerifica'],
    },
    { means: 'pin', phrases: 'codice pin', examples: ['codicePin'] },
    {
      means: 'email',
      phrases: 'posta elettronica, indirizzo email, indirizzo e mail, indirizzo mail',
      examples: ['postaElettronica'],
    },
    {
      means: 'phone',
      phrases: 'telefono, numero di telefono, cellulare, recapito telefonico',
      examples: ['numeroTelefono', 'cellulare'],
    },
    {
      means: 'name',
      phrases: 'cognome, nome completo, nome di battesimo, secondo nome',
      examples: ['cognome', 'cognomeCliente'],
    },
    {
      means: 'name',
      phrases: 'nome, nominativo, intestatario, titolare',
      byValue: true,
      examples: ['nome', 'nominativo'],
      counterExamples: ['nomeProdotto'],
    },
    {
      means: 'birth-date',
      phrases: 'data di nascita, data nascita, compleanno',
      examples: ['dataDiNascita', 'data_nascita'],
    },
    { means: 'birth-date', phrases: 'nascita, nato il, nata il', byValue: true, examples: ['nascita'] },
    {
      means: 'address',
      phrases:
        'indirizzo di residenza, indirizzo residenza, indirizzo di spedizione, indirizzo spedizione, ' +
        'indirizzo di fatturazione, indirizzo fatturazione, numero civico',
      examples: ['indirizzoResidenza'],
    },
    {
      means: 'address',
      phrases: 'indirizzo, via, residenza',
      byValue: true,
      examples: ['indirizzo', 'via'],
      counterExamples: ['indirizzoIp'],
    },
    {
      means: 'id-number',
      phrases: 'numero passaporto, numero di passaporto, numero patente',
      examples: ['numeroPassaporto'],
    },
    {
      means: 'id-number',
      phrases:
        'passaporto, patente, carta d identità, carta di identità, carta identità, documento d identità, ' +
        'numero documento',
      byValue: true,
      examples: ['passaporto'],
    },
    { means: 'card', phrases: 'numero carta, numero di carta, numero della carta', examples: ['numeroCarta'] },
    { means: 'card', phrases: 'carta di credito, carta credito', byValue: true, examples: ['cartaDiCredito'] },
    { means: 'cvv', phrases: 'codice di sicurezza, codice sicurezza', examples: ['codiceSicurezza'] },
    { means: 'account', phrases: 'numero conto, numero di conto', examples: ['numeroConto'] },
    {
      means: 'account',
      phrases: 'conto corrente, conto bancario, coordinate bancarie',
      byValue: true,
      examples: ['contoCorrente'],
    },
  ],
  qualifiers:
    'nuova, nuovo, vecchia, attuale, corrente, temporanea, conferma, ripeti, personale, fisso, casa, lavoro, ' +
    'principale, numero, valore',
  people:
    'utente, cliente, paziente, dipendente, destinatario, mittente, titolare, intestatario, acquirente, ' +
    'beneficiario, persona, contatto, referente, autore',
  describers:
    'lunghezza, regola, regole, scadenza, durata, validità, tipo, dimenticata, obbligatoria, obbligatorio, ' +
    'tentativi, errore, campo, percorso, verificato, pubblica, primaria, esterna, prodotto, azienda, città, ' +
    'progetto',
  particles: 'di, del, della, dell, d, il, la',
  copulas: 'è, era, sarà',
  states:
    'scaduta, scaduto, errata, errato, sbagliata, valida, valido, corretta, mancante, vuota, vuoto, obbligatoria, ' +
    'obbligatorio, richiesta, modificata, aggiornata, reimpostata, inviato, dimenticata, troppo, non, deve, stata, ' +
    'stato',
};
