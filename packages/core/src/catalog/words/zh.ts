import type { Language } from '../entry.js';

/** Simplified and traditional characters, and the pinyin that programs use for keys, whole or as initials. */
export const CHINESE: Language = {
  code: 'zh',
  head: 'last',
  words: [
    {
      means: 'password',
      phrases: '密码, 密碼, 口令, 通行码, 通行碼, kouling',
      examples: ['密码', '用户密码', '登入密碼'],
      counterExamples: ['密码长度'],
    },
    { means: 'password', phrases: 'mima', byValue: true, examples: ['mima'] },
    { means: 'secret', phrases: '密保答案, 助记词, 助記詞', examples: ['密保答案'] },
    { means: 'token', phrases: '令牌, 權杖, 访问凭证, 存取憑證', examples: ['访问令牌', '存取權杖'] },
    { means: 'key', phrases: '密钥, 密鑰, 秘钥, 秘鑰, 私钥, 私鑰, 金鑰, miyao', examples: ['API密钥', '私鑰'] },
    {
      means: 'one-time-code',
      phrases: '验证码, 驗證碼, 动态码, 動態碼, 认证码, 認證碼, 激活码, 授权码, 授權碼, yanzhengma',
      examples: ['短信验证码', 'yanzhengma'],
    },
    { means: 'one-time-code', phrases: '校验码, 确认码, 確認碼, yzm', byValue: true, examples: ['yzm'] },
    { means: 'pin', phrases: 'pin码, pin碼', examples: ['PIN码'] },
    {
      means: 'email',
      phrases: '邮箱, 郵箱, 电子邮件, 電子郵件, 電子信箱, 邮件地址, 郵件地址, 電郵, youxiang',
      examples: ['邮箱', '電子郵件'],
    },
    {
      means: 'phone',
      phrases:
        '手机号, 手機號, 手机号码, 手機號碼, 电话号码, 電話號碼, 联系电话, 聯絡電話, 聯繫電話, 移动电话, 行動電話, ' +
        'shoujihao, shouji haoma, lianxi dianhua',
      examples: ['手机号', '聯絡電話', 'shoujihao'],
    },
    {
      means: 'phone',
      phrases: '手机, 手機, 电话, 電話, 座机, 传真, 傳真, 联系方式, shouji, dianhua, sjhm, lxdh',
      byValue: true,
      examples: ['电话'],
    },
    { means: 'name', phrases: '姓名, 姓氏, xingming', examples: ['姓名', '真实姓名', 'xingming'] },
    {
      means: 'name',
      phrases: '名字, 全名, 联系人, 聯絡人, 收件人, 收货人, 收貨人, 持卡人, 户名, 戶名, mingzi',
      byValue: true,
      examples: ['联系人'],
    },
    {
      means: 'birth-date',
      phrases: '出生日期, 出生年月, 出生年月日, 生日, shengri, chusheng riqi, csrq',
      examples: ['出生日期', 'shengri'],
    },
    {
      means: 'address',
      phrases:
        '住址, 收货地址, 收貨地址, 收件地址, 家庭地址, 详细地址, 詳細地址, 居住地址, 户籍地址, 戶籍地址, 邮寄地址, ' +
        '郵寄地址, 联系地址, 聯絡地址, 门牌号, zhuzhi',
      examples: ['家庭住址', '收货地址'],
    },
    {
      means: 'address',
      phrases: '地址, 街道, dizhi',
      byValue: true,
      examples: ['地址'],
      counterExamples: ['服务器地址'],
    },
    {
      means: 'id-number',
      phrases: '证件号, 证件号码, 證件號, 證件號碼, 护照号, 护照号码, 護照號碼, 驾驶证号, 駕照號碼, 社保号, zjhm',
      examples: ['证件号码', '護照號碼'],
    },
    { means: 'id-number', phrases: '护照, 護照, huzhao', byValue: true, examples: ['护照'] },
    { means: 'card', phrases: '银行卡号, 銀行卡號, 信用卡号, 信用卡號, yinhang kahao', examples: ['银行卡号'] },
    { means: 'card', phrases: '卡号, 卡號, 银行卡, 銀行卡, 信用卡, kahao', byValue: true, examples: ['卡号'] },
    { means: 'cvv', phrases: '安全码, 安全碼', examples: ['安全码'] },
    {
      means: 'account',
      phrases: '银行账号, 银行帐号, 银行账户, 銀行帳號, 銀行帳戶, 收款账号, 收款帳號',
      examples: ['银行账号'],
    },
  ],
  qualifiers: '确认, 確認, 明文, 号码, 號碼, 号, 號, 码, 碼, 值',
  people:
    '用户, 用戶, 使用者, 客户, 客戶, 会员, 會員, 患者, 员工, 員工, 学生, 學生, 买家, 買家, 联系人, 聯絡人, 收件人, ' +
    '收货人, 申请人, yonghu, kehu',
  describers:
    '长度, 長度, 策略, 规则, 規則, 有效期, 过期, 過期, 类型, 類型, 格式, 强度, 強度, 次数, 次數, 数量, 數量, 状态, ' +
    '狀態, 时间, 時間, 错误, 錯誤, 忘记, 忘記, 是否, 文件, 路径, 服务器, 伺服器, 接口, 请求',
  particles: '的',
  copulas: '是, 为, 為',
  states:
    '过期, 過期, 错误, 錯誤, 无效, 無效, 失效, 失败, 失敗, 成功, 正确, 正確, 为空, 為空, 缺失, 必填, 必须, 必須, ' +
    '不, 已, 未, 空',
};
