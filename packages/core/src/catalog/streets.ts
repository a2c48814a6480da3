import type { Phrases } from './entry.js';

/**
 * The words that make a name a street's. Many are ordinary words too, so none is enough without a house number and a name.
 * An abbreviation is listed without its full stop.
 */
export interface StreetWords {
  /** They follow the name: "48 Larch Road", "Berliner Straße 5", "Lale Sokak No: 4". */
  readonly after: Phrases;
  /** They come before the name: "12 rue de la Paix", "Calle Mayor 5", "ul. Długa 7". */
  readonly before: Phrases;
  /** They end a name that is written as one word: "Hauptstraße 5", "Kerkstraat 12". */
  readonly endings: Phrases;
}

export const STREET_WORDS: StreetWords = {
  after:
    'road, rd, street, st, avenue, ave, boulevard, blvd, lane, ln, drive, dr, court, ct, place, pl, square, sq, ' +
    'terrace, crescent, cres, close, way, circle, cir, parkway, pkwy, highway, hwy, trail, alley, grove, gardens, ' +
    'mews, parade, plaza, quay, esplanade, turnpike, straße, str, weg, platz, allee, gasse, damm, ufer, chaussee, ' +
    'sokak, sokağı, sok, sk, caddesi, cad, bulvarı, mahallesi, mah, utca, улица, ул, проспект, переулок, шоссе, ' +
    'бульвар, набережная, проезд',
  before:
    'rue, avenue, av, boulevard, bd, impasse, allée, chemin, quai, cours, ruelle, faubourg, place de, place du, ' +
    'place des, route de, route du, route des, calle, avenida, avda, paseo, plaza, camino, carretera, carrera, ' +
    'calzada, pasaje, ronda, travesía, carrer, avinguda, passeig, rua, travessa, alameda, praça, estrada, rodovia, ' +
    'largo, via, viale, vicolo, corso, piazza, piazzale, strada, ulica, ul, aleja, aleje, plac, osiedle, улица, ул, ' +
    'проспект, пр т, переулок, пер, бульвар, шоссе, набережная, площадь, проезд, вулиця, вул, jalan',
  // `ring`, `pad` and `gate` are left out, since they also end "String 5", "Keypad 2" and "Aggregate 3".
  endings:
    'straße, gasse, weg, allee, platz, damm, ufer, chaussee, steig, pfad, straat, laan, plein, gracht, kade, singel, ' +
    'dijk, steeg, dreef, gatan, vägen, gränd, gade, vej, veien, vegen, katu, kuja',
};
