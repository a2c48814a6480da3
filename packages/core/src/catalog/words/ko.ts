import type { Language } from '../entry.js';

export const KOREAN: Language = {
  code: 'ko',
  head: 'last',
  words: [
    {
      means: 'password',
      phrases: '비밀 번호, 패스워드, 비번, bimil beonho',
      examples: ['비밀번호', '새비밀번호'],
      counterExamples: ['비밀번호길이'],
    },
    { means: 'password', phrases: '암호', byValue: true, examples: ['암호'] },
    { means: 'secret', phrases: '시크릿', examples: ['클라이언트시크릿'] },
    { means: 'token', phrases: '토큰', examples: ['액세스토큰'], counterExamples: ['토큰만료'] },
    {
      means: 'key',
      phrases: 'api 키, 비밀 키, 시크릿 키, 액세스 키, 인증 키, 개인 키, 암호화 키',
      examples: ['API키', '비밀키'],
    },
    { means: 'one-time-code', phrases: '인증 번호, 인증 코드, 확인 코드, 일회용 코드', examples: ['인증번호'] },
    { means: 'pin', phrases: '핀 번호, pin 번호', examples: ['핀번호'] },
    { means: 'email', phrases: '이메일, 이메일 주소, 메일 주소, 전자 우편', examples: ['이메일'] },
    {
      means: 'phone',
      phrases: '전화 번호, 휴대폰 번호, 핸드폰 번호, 휴대 전화, 팩스 번호, jeonhwa beonho',
      examples: ['전화번호', '휴대폰_번호'],
    },
    { means: 'phone', phrases: '전화, 휴대폰, 핸드폰, 연락처', byValue: true, examples: ['연락처'] },
    { means: 'name', phrases: '성명, 성함, 실명, 예금주', examples: ['성명', '예금주'] },
    { means: 'name', phrases: '성', alone: true, byValue: true, examples: ['성'] },
    {
      means: 'name',
      phrases: '이름, 고객명, 회원명, 환자명, 수취인, 수령인, 받는 사람, ireum',
      byValue: true,
      examples: ['이름'],
      counterExamples: ['파일이름'],
    },
    { means: 'birth-date', phrases: '생년월일, 생일, 출생일', examples: ['생년월일'] },
    {
      means: 'address',
      phrases: '도로명 주소, 지번 주소, 상세 주소, 집 주소, 자택 주소, 배송 주소, 배송지 주소, 거주지',
      examples: ['도로명주소', '상세주소'],
    },
    {
      means: 'address',
      phrases: '주소, 배송지, juso',
      byValue: true,
      examples: ['주소'],
      counterExamples: ['서버주소'],
    },
    { means: 'id-number', phrases: '여권 번호, 면허 번호, 신분증 번호', examples: ['여권번호', '운전면허번호'] },
    { means: 'card', phrases: '카드 번호', examples: ['신용카드번호'] },
    { means: 'cvv', phrases: '보안 코드', examples: ['보안코드'] },
    { means: 'account', phrases: '계좌 번호', examples: ['계좌번호'] },
    { means: 'account', phrases: '계좌', byValue: true, examples: ['계좌'] },
  ],
  qualifiers: '확인, 재입력, 번호, 값',
  people: '사용자, 유저, 고객, 회원, 환자, 직원, 담당자, 수신자, 발신자, 구매자, 주문자, 신청자, 작성자',
  describers:
    '길이, 정책, 규칙, 만료, 유효 기간, 유형, 종류, 타입, 형식, 변경, 재설정, 찾기, 횟수, 오류, 여부, 상태, 파일, ' +
    '서버, 상품',
  particles: '의',
  copulas: '은, 는',
  states:
    '만료, 유효하지, 올바르지, 일치하지, 불일치, 잘못, 틀렸, 없습니다, 없음, 누락, 필수, 필요, 변경, 전송, 발송, ' +
    '실패, 성공, 오류, 입력',
};
