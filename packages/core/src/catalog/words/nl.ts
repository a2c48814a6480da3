import type { Language } from '../entry.js';

export const DUTCH: Language = {
  code: 'nl',
  head: 'last',
  words: [
    {
      means: 'password',
      phrases: 'wachtwoord, wachtwoorden, paswoord, wachtzin, toegangscode, inloggegevens',
      compounds: true,
      examples: ['wachtwoord', 'gebruikerswachtwoord', 'nieuwWachtwoord'],
      counterExamples: ['wachtwoordLengte'],
    },
    { means: 'secret', phrases: 'geheim', byValue: true, examples: ['geheim'] },
    { means: 'token', phrases: 'toegangstoken, sessietoken, vernieuwingstoken', examples: ['toegangstoken'] },
    {
      means: 'key',
      phrases: 'api sleutel, geheime sleutel, privé sleutel, toegangssleutel, licentiesleutel',
      examples: ['apiSleutel', 'geheime_sleutel'],
    },
    { means: 'key', phrases: 'sleutel', byValue: true, examples: ['sleutel'] },
    {
      means: 'one-time-code',
      phrases:
        'verificatiecode, bevestigingscode, activatiecode, activeringscode, inlogcode, eenmalige code, herstelcode',
      examples: ['verificatiecode'],
    },
    { means: 'email', phrases: 'mailadres, e mailadres', compounds: true, examples: ['emailadres'] },
    {
      means: 'phone',
      phrases: 'telefoonnummer, telefoonnr, mobiel nummer, mobiele nummer, gsm nummer',
      compounds: true,
      examples: ['telefoonnummer', 'mobielNummer'],
    },
    { means: 'phone', phrases: 'telefoon, mobiel', byValue: true, examples: ['telefoon'] },
    {
      means: 'name',
      phrases:
        'voornaam, voornamen, achternaam, familienaam, geboortenaam, meisjesnaam, roepnaam, rekeninghouder, ' +
        'kaarthouder',
      compounds: true,
      examples: ['voornaam', 'klantachternaam'],
    },
    { means: 'name', phrases: 'volledige naam, geslachtsnaam', examples: ['volledigeNaam'] },
    {
      means: 'name',
      phrases: 'naam, klantnaam, contactpersoon, tenaamstelling',
      byValue: true,
      examples: ['naam'],
      counterExamples: ['bestandNaam'],
    },
    {
      means: 'birth-date',
      phrases: 'geboortedatum, geboortedag, verjaardag',
      compounds: true,
      examples: ['geboortedatum'],
    },
    { means: 'birth-date', phrases: 'geboren op', byValue: true, examples: ['geborenOp'] },
    {
      means: 'address',
      phrases:
        'straatnaam, huisnummer, woonadres, postadres, afleveradres, bezorgadres, factuuradres, verzendadres, ' +
        'adresregel',
      compounds: true,
      examples: ['straatnaam', 'factuuradres'],
    },
    { means: 'address', phrases: 'straat, huisnr', examples: ['straat'] },
    { means: 'address', phrases: 'adres', byValue: true, examples: ['adres'], counterExamples: ['ipAdres'] },
    {
      means: 'id-number',
      phrases: 'paspoortnummer, rijbewijsnummer, identiteitskaartnummer',
      examples: ['paspoortnummer'],
    },
    {
      means: 'id-number',
      phrases: 'paspoort, rijbewijs, identiteitsbewijs, documentnummer',
      byValue: true,
      examples: ['paspoort'],
    },
    { means: 'card', phrases: 'kaartnummer, creditcardnummer, kredietkaartnummer', examples: ['kaartnummer'] },
    { means: 'cvv', phrases: 'beveiligingscode, kaartverificatiecode', examples: ['beveiligingscode'] },
    {
      means: 'account',
      phrases: 'rekeningnummer, rekeningnr',
      compounds: true,
      examples: ['rekeningnummer', 'bankrekeningnummer'],
    },
    { means: 'account', phrases: 'bankrekening, tegenrekening', byValue: true, examples: ['bankrekening'] },
  ],
  qualifiers:
    'nieuw, oud, huidig, tijdelijk, bevestiging, bevestigen, herhaal, herhalen, privé, thuis, werk, nummer, nr, ' +
    'waarde',
  people:
    'gebruiker, klant, medewerker, werknemer, ontvanger, afzender, eigenaar, koper, aanvrager, persoon, deelnemer, ' +
    'leerling',
  describers:
    'lengte, beleid, vervaldatum, geldigheid, soort, vergeten, gewijzigd, wijzigen, sterkte, pogingen, aantal, ' +
    'fout, veld, verplicht, vereist, bestand, publieke, openbare, bedrijf',
  particles: 'van, de, het',
  copulas: 'is, luidt, was',
  states:
    'verlopen, ongeldig, geldig, onjuist, fout, verkeerd, ontbreekt, leeg, verplicht, vereist, gewijzigd, ' +
    'verzonden, verstuurd, opgeslagen, vergeten, onbekend, niet, te, moet',
};
