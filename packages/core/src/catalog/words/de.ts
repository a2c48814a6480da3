import type { Language } from '../entry.js';

/** Keys often spell an umlaut as `ae`, `oe` or `ue`, so such words are listed both ways. */
export const GERMAN: Language = {
  code: 'de',
  head: 'last',
  words: [
    {
      means: 'password',
      phrases:
        'passwort, paßwort, passwörter, passwoerter, kennwort, kennwörter, kennwoerter, zugangsdaten, zugangscode',
      compounds: true,
      examples: ['passwort', 'benutzerpasswort', 'neuesKennwort'],
      counterExamples: ['passwortLaenge'],
    },
    {
      means: 'secret',
      phrases: 'geheimnis, sicherheitsantwort, geheime antwort',
      examples: ['clientGeheimnis', 'sicherheitsantwort'],
    },
    {
      means: 'token',
      phrases: 'zugriffstoken, zugangstoken, sitzungstoken, anmeldetoken, aktualisierungstoken',
      examples: ['zugriffstoken'],
    },
    {
      means: 'key',
      phrases:
        'api schlüssel, api schluessel, geheimschlüssel, geheimschluessel, geheimer schlüssel, ' +
        'geheimer schluessel, privater schlüssel, privater schluessel, zugriffsschlüssel, zugriffsschluessel, ' +
        'lizenzschlüssel, lizenzschluessel',
      examples: ['apiSchluessel', 'privater_schlüssel'],
    },
    { means: 'key', phrases: 'schlüssel, schluessel', byValue: true, examples: ['schluessel'] },
    {
      means: 'one-time-code',
      phrases:
        'einmalcode, einmalpasswort, einmalkennwort, bestätigungscode, bestaetigungscode, verifizierungscode, ' +
        'aktivierungscode, anmeldecode, freischaltcode, wiederherstellungscode, sms tan',
      examples: ['bestaetigungscode', 'smsTan'],
    },
    { means: 'pin', phrases: 'geheimzahl, geheimnummer', examples: ['geheimzahl'] },
    {
      means: 'email',
      phrases: 'mailadresse, email adresse, e mail adresse',
      compounds: true,
      examples: ['emailAdresse', 'kundenmailadresse'],
    },
    {
      means: 'phone',
      phrases:
        'telefonnummer, telefonnr, rufnummer, handynummer, handynr, mobilnummer, mobilfunknummer, mobiltelefon, ' +
        'festnetznummer, faxnummer',
      compounds: true,
      examples: ['telefonnummer', 'handyNr', 'privatrufnummer'],
    },
    {
      means: 'phone',
      phrases: 'telefon, handy, mobil, festnetz, tel nr',
      byValue: true,
      examples: ['telefon', 'handy'],
    },
    {
      means: 'name',
      phrases:
        'vorname, vornamen, nachname, familienname, geburtsname, mädchenname, maedchenname, kontoinhaber, ' +
        'karteninhaber',
      compounds: true,
      examples: ['vorname', 'kundennachname', 'kontoinhaber'],
    },
    {
      means: 'name',
      phrases: 'zuname, vollständiger name, vollstaendiger name, voller name',
      examples: ['vollstaendigerName'],
    },
    {
      means: 'name',
      phrases: 'kundenname, patientenname, mitarbeitername, ansprechpartner, rufname',
      byValue: true,
      examples: ['kundenname'],
    },
    {
      means: 'birth-date',
      phrases: 'geburtsdatum, geburtstag, geb datum',
      compounds: true,
      examples: ['geburtsdatum', 'geb_datum'],
    },
    { means: 'birth-date', phrases: 'geboren, geboren am, geb am, geb dat', byValue: true, examples: ['geborenAm'] },
    {
      means: 'address',
      phrases: 'anschrift, wohnadresse, lieferadresse, rechnungsadresse, postadresse, privatadresse, versandadresse',
      compounds: true,
      examples: ['anschrift', 'rechnungsanschrift', 'lieferadresse'],
    },
    { means: 'address', phrases: 'straße, straßenname, hausnummer, hausnr', examples: ['strasse', 'hausnummer'] },
    {
      means: 'address',
      phrases: 'adresse, wohnsitz',
      byValue: true,
      examples: ['adresse'],
      counterExamples: ['ipAdresse'],
    },
    {
      means: 'id-number',
      phrases: 'ausweisnummer, ausweisnr, reisepassnummer, führerscheinnummer, fuehrerscheinnummer, versichertennummer',
      compounds: true,
      examples: ['personalausweisnummer', 'fuehrerscheinnummer'],
    },
    { means: 'id-number', phrases: 'passnummer, passnr', examples: ['passnummer'] },
    {
      means: 'id-number',
      phrases: 'personalausweis, reisepass, ausweis, führerschein, fuehrerschein',
      byValue: true,
      examples: ['reisepass'],
    },
    { means: 'card', phrases: 'kartennummer, kartennr, kreditkartennummer', examples: ['kreditkartennummer'] },
    { means: 'card', phrases: 'kreditkarte', byValue: true, examples: ['kreditkarte'] },
    {
      means: 'cvv',
      phrases: 'kartenprüfnummer, kartenpruefnummer, kartenprüfziffer, kartenpruefziffer, sicherheitscode',
      examples: ['kartenpruefnummer'],
    },
    {
      means: 'account',
      phrases: 'kontonummer, kontonr',
      compounds: true,
      examples: ['kontonummer', 'bankkontonummer'],
    },
    { means: 'account', phrases: 'bankkonto, bankverbindung', byValue: true, examples: ['bankverbindung'] },
  ],
  qualifiers:
    'neu, alt, aktuell, wiederholung, wiederholen, bestätigung, bestaetigung, bestätigen, klartext, privat, ' +
    'geschäftlich, dienstlich, nummer, nr, zeile, zusatz, wert',
  people:
    'benutzer, nutzer, kunde, kunden, kundin, mitarbeiter, patientin, empfänger, empfaenger, absender, inhaber, ' +
    'mitglied, käufer, kaeufer, antragsteller, bewerber, kontakt',
  describers:
    'länge, laenge, mindestlänge, mindestlaenge, richtlinie, regel, regeln, ablauf, ablaufdatum, gültigkeit, ' +
    'gueltigkeit, typ, vergessen, geändert, geaendert, ändern, aendern, zurücksetzen, zuruecksetzen, stärke, ' +
    'staerke, versuche, anzahl, fehler, feld, erforderlich, bestätigt, bestaetigt, datei, pfad, öffentlich, ' +
    'öffentlicher, oeffentlicher',
  particles: 'der, des, von, für, fuer, und',
  copulas: 'ist, lautet, war',
  states:
    'abgelaufen, ungültig, ungueltig, gültig, falsch, fehlt, fehlerhaft, leer, erforderlich, geändert, ' +
    'zurückgesetzt, gesendet, gespeichert, gesperrt, korrekt, erfolgreich, vergessen, unbekannt, nicht, zu, wurde, ' +
    'wird, muss',
};
