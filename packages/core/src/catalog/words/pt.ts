import type { Language } from '../entry.js';

export const PORTUGUESE: Language = {
  code: 'pt',
  head: 'first',
  words: [
    {
      means: 'password',
      phrases: 'senha, senhas, palavra passe',
      examples: ['senha', 'senhaUsuario', 'nova_senha'],
      counterExamples: ['tamanhoSenha'],
    },
    { means: 'secret', phrases: 'segredo, resposta secreta, resposta de segurança', examples: ['segredo'] },
    {
      means: 'token',
      phrases: 'token de acesso, token acesso, token de sessão, token sessão, token de atualização',
      examples: ['tokenAcesso'],
    },
    {
      means: 'key',
      phrases: 'chave api, chave de api, chave da api, chave secreta, chave privada, chave de criptografia',
      examples: ['chaveApi', 'chave_secreta'],
    },
    { means: 'key', phrases: 'chave, chave de acesso, chave acesso', byValue: true, examples: ['chave'] },
    {
      means: 'one-time-code',
      phrases:
        'código de verificação, código verificação, código de confirmação, código confirmação, código de ativação, ' +
        'código de acesso, código acesso, código de recuperação',
      examples: ['codigoVerificacao'],
    },
    {
      means: 'email',
      phrases: 'correio eletrônico, endereço de email, endereço de e mail, endereço email',
      examples: ['correioEletronico'],
    },
    {
      means: 'phone',
      phrases: 'telefone, telefones, telemóvel, número de telefone, número do celular',
      examples: ['telefone', 'telefoneCliente', 'telemovel'],
    },
    { means: 'phone', phrases: 'celular, fone', byValue: true, examples: ['celular'] },
    {
      means: 'name',
      phrases:
        'sobrenome, nome completo, primeiro nome, último nome, nome próprio, nome do meio, nome social, ' +
        'nome da mãe, nome mãe, nome do pai, nome pai',
      examples: ['sobrenome', 'nomeCompleto', 'nome_mae'],
    },
    {
      means: 'name',
      phrases: 'nome, apelido, titular',
      byValue: true,
      examples: ['nome'],
      counterExamples: ['nomeArquivo'],
    },
    {
      means: 'birth-date',
      phrases: 'data de nascimento, data nascimento, data nasc, dt nascimento, dt nasc',
      examples: ['dataNascimento', 'dt_nasc'],
    },
    {
      means: 'birth-date',
      phrases: 'nascimento, aniversário, nascido em, nascida em',
      byValue: true,
      examples: ['nascimento'],
    },
    {
      means: 'address',
      phrases:
        'logradouro, morada, endereço de entrega, endereço entrega, endereço de cobrança, endereço cobrança, ' +
        'endereço residencial',
      examples: ['logradouro', 'enderecoEntrega'],
    },
    {
      means: 'address',
      phrases: 'endereço, rua',
      byValue: true,
      examples: ['endereco'],
      counterExamples: ['enderecoIp'],
    },
    {
      means: 'id-number',
      phrases:
        'documento de identidade, documento identidade, número do passaporte, número passaporte, ' +
        'carteira de identidade',
      examples: ['numeroPassaporte'],
    },
    {
      means: 'id-number',
      phrases: 'passaporte, documento, número do documento, identidade, carta de condução',
      byValue: true,
      examples: ['passaporte', 'documento'],
    },
    { means: 'card', phrases: 'número do cartão, número cartão, num cartão', examples: ['numeroCartao'] },
    { means: 'card', phrases: 'cartão, cartão de crédito, cartão crédito', byValue: true, examples: ['cartao'] },
    { means: 'cvv', phrases: 'código de segurança, código segurança', examples: ['codigoSeguranca'] },
    {
      means: 'account',
      phrases: 'número da conta, número conta, num conta, chave pix',
      examples: ['numeroConta', 'chavePix'],
    },
    { means: 'account', phrases: 'conta bancária, conta corrente', byValue: true, examples: ['contaCorrente'] },
  ],
  qualifiers:
    'nova, novo, antiga, atual, temporária, provisória, confirmação, confirmar, confirma, digitada, pessoal, ' +
    'residencial, comercial, fixo, principal, número, linha, valor',
  people:
    'usuário, utilizador, utente, cliente, paciente, funcionário, colaborador, destinatário, remetente, titular, ' +
    'comprador, pagador, beneficiário, aluno, pessoa, contato, responsável, autor',
  describers:
    'tamanho, comprimento, política, regra, regras, expiração, validade, tipo, esqueci, esqueceu, obrigatória, ' +
    'obrigatório, tentativas, quantidade, erro, campo, arquivo, caminho, verificado, pública, primária, ' +
    'estrangeira, produto, empresa, fantasia, cidade, projeto',
  particles: 'de, do, da, dos, das',
  copulas: 'é, era, será',
  states:
    'expirada, expirado, expirou, inválida, inválido, válida, válido, incorreta, incorreto, errada, ausente, ' +
    'vazia, vazio, obrigatória, obrigatório, alterada, atualizada, redefinida, enviado, enviada, fraca, muito, ' +
    'não, deve, foi',
};
