import type { Language } from '../entry.js';

/** A noun takes a suffix after its owner, as in `kullanıcı şifresi`, so those forms are listed too. */
export const TURKISH: Language = {
  code: 'tr',
  head: 'last',
  words: [
    {
      means: 'password',
      phrases: 'şifre, şifresi, şifrem, şifreniz, parola, parolası, parolam, parolanız',
      examples: ['sifre', 'kullanıcıŞifresi', 'yeni_parola'],
      counterExamples: ['sifreUzunlugu'],
    },
    { means: 'secret', phrases: 'gizli cevap, gizli yanıt, güvenlik cevabı', examples: ['gizliCevap'] },
    {
      means: 'token',
      phrases: 'erişim belirteci, erişim jetonu, erişim tokeni, yenileme belirteci, oturum belirteci',
      examples: ['erisimBelirteci'],
    },
    {
      means: 'key',
      phrases:
        'api anahtarı, api anahtar, gizli anahtar, gizli anahtarı, özel anahtar, erişim anahtarı, ' +
        'şifreleme anahtarı',
      examples: ['apiAnahtari', 'gizli_anahtar'],
    },
    { means: 'key', phrases: 'anahtar, anahtarı', byValue: true, examples: ['anahtar'] },
    {
      means: 'one-time-code',
      phrases:
        'doğrulama kodu, doğrulama kodunuz, onay kodu, onay kodunuz, aktivasyon kodu, tek kullanımlık kod, sms kodu',
      examples: ['dogrulamaKodu'],
    },
    { means: 'pin', phrases: 'pin kodu, pin kodunuz', examples: ['pinKodu'] },
    {
      means: 'email',
      phrases: 'e posta, e postası, e posta adresi, mail adresi, email adresi',
      examples: ['eposta', 'ePostaAdresi'],
    },
    {
      means: 'phone',
      phrases: 'telefon numarası, telefon numaranız, telefon no, tel no, cep telefonu, cep tel, cep no, gsm no',
      examples: ['telefonNumarasi', 'cep_telefonu'],
    },
    { means: 'phone', phrases: 'telefon, telefonu', byValue: true, examples: ['telefon'] },
    {
      means: 'name',
      phrases: 'soyad, soyadı, soyisim, soy ismi, ad soyad, adı soyadı, isim soyisim, anne adı, baba adı',
      examples: ['soyad', 'adSoyad', 'musteriSoyadi'],
    },
    {
      means: 'name',
      phrases: 'ad, adı, isim, ismi, tam ad, kart sahibi, hesap sahibi',
      byValue: true,
      examples: ['ad', 'isim'],
      counterExamples: ['dosyaAdi'],
    },
    { means: 'birth-date', phrases: 'doğum tarihi, doğum günü', examples: ['dogumTarihi'] },
    {
      means: 'address',
      phrases: 'ev adresi, iş adresi, açık adres, teslimat adresi, fatura adresi, ikamet adresi, ikametgah, kapı no',
      examples: ['evAdresi', 'teslimat_adresi'],
    },
    {
      means: 'address',
      phrases: 'adres, adresi, sokak, cadde',
      byValue: true,
      examples: ['adres'],
      counterExamples: ['ipAdresi'],
    },
    {
      means: 'id-number',
      phrases: 'pasaport no, pasaport numarası, ehliyet no, kimlik seri no',
      examples: ['pasaportNo'],
    },
    { means: 'id-number', phrases: 'pasaport, kimlik, ehliyet', byValue: true, examples: ['pasaport'] },
    {
      means: 'card',
      phrases: 'kart numarası, kart no, kredi kartı numarası, kredi kartı no',
      examples: ['kartNumarasi'],
    },
    { means: 'card', phrases: 'kredi kartı', byValue: true, examples: ['krediKarti'] },
    { means: 'cvv', phrases: 'güvenlik kodu', examples: ['guvenlikKodu'] },
    { means: 'account', phrases: 'hesap numarası, hesap no', examples: ['hesapNo'] },
    { means: 'account', phrases: 'banka hesabı', byValue: true, examples: ['bankaHesabi'] },
  ],
  qualifiers: 'yeni, eski, mevcut, geçici, tekrar, tekrarı, onay, onayı, numarası, no, değeri, bilgisi',
  people:
    'kullanıcı, müşteri, hasta, çalışan, personel, alıcı, gönderen, gönderici, üye, kişi, öğrenci, yetkili, abone',
  describers:
    'uzunluk, uzunluğu, politikası, kuralı, süresi, geçerlilik, türü, tipi, unuttum, sıfırlama, değiştirme, ' +
    'deneme, sayısı, hata, hatası, alanı, zorunlu, dosya, dosyası, ürün, firma, şirket, sunucu',
  copulas: 'şudur',
  states:
    'geçersiz, geçerli, hatalı, yanlış, doğru, eksik, boş, gerekli, zorunlu, süresi, değiştirildi, güncellendi, ' +
    'sıfırlandı, gönderildi, bulunamadı, başarıyla, çok, en az',
};
