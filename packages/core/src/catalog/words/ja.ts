import type { Language } from '../entry.js';

/** Programs also write their keys in Latin letters, with long vowels spelled in several ways. */
export const JAPANESE: Language = {
  code: 'ja',
  head: 'last',
  words: [
    {
      means: 'password',
      phrases: 'パスワード, パスフレーズ, パスコード, 合言葉, pasuwado',
      examples: ['パスワード', '新しいパスワード'],
      counterExamples: ['パスワード有効期限'],
    },
    { means: 'secret', phrases: 'シークレット, 秘密の答え, 秘密の質問の答え', examples: ['クライアントシークレット'] },
    { means: 'token', phrases: 'トークン', examples: ['アクセストークン'], counterExamples: ['トークン数'] },
    {
      means: 'key',
      phrases: 'apiキー, アクセスキー, シークレットキー, ライセンスキー, 認証キー, 秘密鍵, 暗号鍵, 暗号化キー',
      examples: ['APIキー', '秘密鍵'],
    },
    {
      means: 'one-time-code',
      phrases: '認証コード, 確認コード, 認証番号, 検証コード, ワンタイムコード, ワンタイムパスワード',
      examples: ['認証コード'],
    },
    { means: 'pin', phrases: '暗証番号, pinコード, ansho bango', examples: ['暗証番号'] },
    { means: 'email', phrases: 'メールアドレス, メアド, 電子メール, eメール', examples: ['メールアドレス'] },
    { means: 'email', phrases: 'メール', byValue: true, examples: ['メール'] },
    {
      means: 'phone',
      phrases: '電話番号, 携帯番号, 携帯電話, fax番号, denwa bango, denwa bangou',
      examples: ['電話番号', '携帯電話番号', 'denwa_bango'],
    },
    { means: 'phone', phrases: '電話, 携帯, 連絡先, denwa, keitai', byValue: true, examples: ['電話'] },
    {
      means: 'name',
      phrases: '氏名, 姓名, 名字, 苗字, お名前, フルネーム, 口座名義, カード名義, 名義人, shimei, myoji',
      examples: ['氏名', '顧客氏名', 'shimei'],
    },
    {
      means: 'name',
      phrases: '名前, 姓, 顧客名, 患者名, 担当者名, 宛名, フリガナ, ふりがな, namae, furigana',
      byValue: true,
      examples: ['名前'],
    },
    { means: 'name', phrases: '名', alone: true, byValue: true, examples: ['名'], counterExamples: ['商品名'] },
    {
      means: 'birth-date',
      phrases: '生年月日, 誕生日, seinengappi, tanjobi, tanjoubi',
      examples: ['生年月日', 'seinengappi'],
    },
    {
      means: 'address',
      phrases: '住所, 番地, 居住地, jusho, juusho, jyusho',
      examples: ['住所', '配送先住所', 'jusho'],
    },
    { means: 'address', phrases: '所在地, お届け先, 配送先', byValue: true, examples: ['お届け先'] },
    {
      means: 'id-number',
      phrases: '旅券番号, パスポート番号, 免許証番号, 保険証番号, 被保険者番号',
      examples: ['旅券番号', '運転免許証番号'],
    },
    { means: 'card', phrases: 'カード番号', examples: ['クレジットカード番号'] },
    { means: 'cvv', phrases: 'セキュリティコード', examples: ['セキュリティコード'] },
    { means: 'account', phrases: '口座番号, koza bango, kouza bangou', examples: ['口座番号'] },
  ],
  qualifiers: '確認, 確認用, 再入力, 番号, 自宅, 勤務先, カナ, かな, 漢字, ローマ字, 値',
  people: 'ユーザー, ユーザ, 利用者, 顧客, お客様, 会員, 患者, 社員, 従業員, 担当者, 受取人, 申込者, 契約者, 購入者',
  describers:
    '長さ, 文字数, 桁数, ポリシー, 有効期限, 期限, 種別, 種類, 形式, 変更, 再設定, リセット, 忘れ, 強度, 回数, 数, ' +
    'エラー, 必須, フラグ, 更新日, ファイル',
  particles: 'の',
  copulas: 'は',
  states:
    '期限切れ, 無効, 有効, 不正, 不一致, 未設定, 未入力, 必須, 必要, 正しく, 間違, 違い, 一致, 変更, 更新, 送信, ' +
    '入力, 設定, 見つかり, 空',
};
