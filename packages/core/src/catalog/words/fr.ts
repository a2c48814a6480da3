import type { Language } from '../entry.js';

/** An apostrophe parts words as a space does, so "clé d'accès" is listed as `clé d accès`. */
export const FRENCH: Language = {
  code: 'fr',
  head: 'first',
  words: [
    {
      means: 'password',
      phrases: 'mot de passe, mots de passe, mot passe, mdp, phrase de passe, phrase secrète, code d accès, code accès',
      examples: ['motDePasse', 'mdp_utilisateur', 'nouveau_mot_de_passe'],
      counterExamples: ['longueurMotDePasse'],
    },
    { means: 'secret', phrases: 'réponse secrète, code secret', examples: ['reponseSecrete'] },
    {
      means: 'token',
      phrases:
        'jeton d accès, jeton accès, jeton api, jeton de session, jeton session, jeton d authentification, ' +
        'jeton de rafraîchissement',
      examples: ['jetonAcces'],
    },
    { means: 'token', phrases: 'jeton', holds: (value) => /^\S{6,}$/.test(value), examples: ['jeton'] },
    {
      means: 'key',
      phrases:
        'clé api, clé d api, clef api, clé secrète, clef secrète, clé privée, clef privée, clé d accès, clé accès, ' +
        'clé de chiffrement, clé chiffrement',
      examples: ['cleApi', 'cle_secrete'],
    },
    { means: 'key', phrases: 'clé, clef', byValue: true, examples: ['cle'] },
    {
      means: 'one-time-code',
      phrases:
        'code de vérification, code vérification, code de confirmation, code de validation, code à usage unique, ' +
        'code d activation, code de connexion, code sms',
      examples: ['codeVerification'],
    },
    { means: 'pin', phrases: 'code pin, code confidentiel', examples: ['codeConfidentiel'] },
    {
      means: 'email',
      phrases: 'courriel, adresse mail, adresse email, adresse e mail, adresse électronique',
      examples: ['courriel', 'adresseMail'],
    },
    {
      means: 'phone',
      phrases:
        'numéro de téléphone, numéro téléphone, num tél, numéro de portable, numéro portable, téléphone portable, ' +
        'tél portable, tél fixe, télécopie',
      examples: ['numeroTelephone', 'num_tel'],
    },
    { means: 'phone', phrases: 'téléphone, portable, cellulaire, gsm', byValue: true, examples: ['portable'] },
    {
      means: 'name',
      phrases:
        'prénom, prénoms, nom de famille, nom famille, nom complet, nom de naissance, nom naissance, ' +
        'nom de jeune fille, nom d usage, patronyme',
      examples: ['prenom', 'nomDeFamille', 'prenom_client'],
    },
    { means: 'name', phrases: 'nom, titulaire', byValue: true, examples: ['nom'], counterExamples: ['nomFichier'] },
    {
      means: 'birth-date',
      phrases: 'date de naissance, date naissance, date naiss',
      examples: ['dateDeNaissance', 'date_naissance'],
    },
    { means: 'birth-date', phrases: 'naissance, né le, née le, ddn', byValue: true, examples: ['naissance'] },
    {
      means: 'address',
      phrases:
        'adresse postale, adresse de livraison, adresse livraison, adresse de facturation, adresse facturation, ' +
        'adresse domicile, complément d adresse, complément adresse',
      examples: ['adressePostale', 'adresse_livraison'],
    },
    {
      means: 'address',
      phrases: 'adresse, rue, voie, domicile',
      byValue: true,
      examples: ['rue'],
      counterExamples: ['adresseIp'],
    },
    {
      means: 'id-number',
      phrases: 'numéro de passeport, numéro passeport, numéro de permis, numéro permis, numéro cni, numéro d identité',
      examples: ['numeroPasseport'],
    },
    {
      means: 'id-number',
      phrases:
        'passeport, carte d identité, carte identité, pièce d identité, pièce identité, permis de conduire, ' +
        'titre de séjour',
      byValue: true,
      examples: ['passeport'],
    },
    { means: 'card', phrases: 'numéro de carte, numéro carte, num carte, numéro cb', examples: ['numeroCarte'] },
    {
      means: 'card',
      phrases: 'carte bancaire, carte de crédit, carte bleue',
      byValue: true,
      examples: ['carteBancaire'],
    },
    {
      means: 'cvv',
      phrases: 'cryptogramme, cryptogramme visuel, code de sécurité, code sécurité',
      examples: ['cryptogramme'],
    },
    { means: 'account', phrases: 'numéro de compte, numéro compte, num compte', examples: ['numeroCompte'] },
    { means: 'account', phrases: 'compte bancaire, rib', byValue: true, examples: ['compteBancaire'] },
  ],
  qualifiers:
    'nouveau, nouvel, nouvelle, ancien, actuel, temporaire, provisoire, confirmation, clair, saisi, personnel, ' +
    'professionnel, fixe, principal, numéro, ligne, valeur',
  people:
    'utilisateur, client, cliente, employé, salarié, destinataire, expéditeur, titulaire, membre, adhérent, ' +
    'abonné, acheteur, bénéficiaire, assuré, personne, auteur, candidat',
  describers:
    'longueur, taille, politique, règle, règles, expiration, durée, validité, oublié, modifié, requis, ' +
    'obligatoire, tentatives, erreur, champ, fichier, chemin, vérifié, publique, produit, société, entreprise, ' +
    'ville, projet',
  particles: 'de, du, des, d, le, la, l, en, et',
  copulas: 'est, était, sera',
  states:
    'expiré, expirée, invalide, valide, incorrect, incorrecte, erroné, manquant, manquante, vide, requis, ' +
    'obligatoire, modifié, réinitialisé, envoyé, oublié, introuvable, inconnu, trop, non, doit, a été, a expiré',
};
