import { createMasker } from 'piimask';
import { describe, expect, it } from 'vitest';
import { compilePolicy } from '../../packages/core/src/compile/policy.js';

describe('text that is not English', () => {
  const { watches } = compilePolicy({});
  const masker = createMasker();

  it.each([
    'Größe 4812 für Müller übernommen',
    'Платёж 4812 принят, квитанция отправлена',
    '任务 4812 已完成，结果保存在缓存中',
    'ジョブ 4812 の処理が終わりました',
    '작업 4812 완료되었습니다',
    'تم حفظ الطلب 4812 بنجاح',
    'Η παραγγελία 4812 στάλθηκε',
    'deployed 🚀 4812 in 12.5 s',
  ])('has no candidate if it is harmless: %s', (text) => {
    expect(watches.placesIn(text)).toEqual([]);
  });

  it.each([
    'пароль',
    'ПАРОЛЬ',
    'новыйПароль',
    '用户密码',
    'パスワード',
    '비밀번호',
    'contraseña',
    'HASŁO',
    'Şifre',
    'Paßwort',
  ])('is hidden after %s, with its accents joined or apart', (word) => {
    for (const label of [word, word.normalize('NFD')]) {
      expect(masker.maskJson(JSON.stringify({ [label]: 'Wombat7Kettle' }))).not.toContain('Wombat');
      expect(masker.maskText(`x ${label}=Wombat7Kettle y`)).toBe(`x ${label}=[REDACTED] y`);
    }
  });

  it.each(['passwordは%です', '您的password是%。', 'password это %', 'API key 为 %'])(
    'is hidden after a Latin label: %s',
    (sentence) => {
      expect(masker.maskText(sentence.replace('%', 'Wombat7Kettle'))).toBe(sentence.replace('%', '[REDACTED]'));
    },
  );

  it.each(['Größe', 'İsim', 'κωδικός', 'номер_полиса', '會員編號', 'सदस्यसंख्या', 'รหัสสมาชิก'])(
    "is hidden after a user's own name %s",
    (name) => {
      for (const type of ['exact', 'word', 'contains', 'regex']) {
        const own = createMasker({ presets: [], rules: [{ match: { type, value: name } }] });
        for (const key of [name, name.normalize('NFD')]) {
          expect(own.maskJson(JSON.stringify({ [key]: 'v1' }))).toBe(JSON.stringify({ [key]: '[REDACTED]' }));
          expect(own.maskText(`a ${key}=v1`)).toBe(`a ${key}=[REDACTED]`);
        }
      }
    },
  );
});
