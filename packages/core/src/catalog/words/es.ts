import type { Language } from '../entry.js';

export const SPANISH: Language = {
  code: 'es',
  head: 'first',
  words: [
    {
      means: 'password',
      phrases:
        'contraseña, contraseñas, contrasenia, contrasenya, clave de acceso, clave acceso, clave de usuario, ' +
        'clave usuario, palabra de paso',
      examples: ['contraseña', 'contrasenaUsuario', 'nueva_contrasena'],
      counterExamples: ['longitudContrasena'],
    },
    { means: 'password', phrases: 'clave', byValue: true, examples: ['clave'] },
    {
      means: 'secret',
      phrases: 'respuesta secreta, respuesta de seguridad, respuesta seguridad',
      examples: ['respuestaSecreta'],
    },
    { means: 'secret', phrases: 'secreto', byValue: true, examples: ['secreto'] },
    {
      means: 'token',
      phrases: 'token de acceso, token acceso, token de sesión, token sesión, token de actualización',
      examples: ['tokenAcceso'],
    },
    {
      means: 'key',
      phrases:
        'clave api, clave de api, llave api, clave secreta, llave secreta, clave privada, llave privada, ' +
        'clave de cifrado, clave cifrado',
      examples: ['claveApi', 'llave_privada'],
    },
    { means: 'key', phrases: 'llave', byValue: true, examples: ['llave'] },
    {
      means: 'one-time-code',
      phrases:
        'código de verificación, código verificación, código de confirmación, código de activación, ' +
        'código de acceso, código acceso, código de un solo uso, código sms, clave dinámica',
      examples: ['codigoVerificacion'],
    },
    { means: 'pin', phrases: 'código pin, número secreto', examples: ['codigoPin'] },
    { means: 'email', phrases: 'correo electrónico, dirección de correo', examples: ['correoElectronico'] },
    { means: 'email', phrases: 'correo', byValue: true, examples: ['correo'] },
    {
      means: 'phone',
      phrases:
        'teléfono, teléfonos, número de teléfono, número de celular, número celular, número de móvil, tfno, tlfno',
      examples: ['telefono', 'telefonoCliente'],
    },
    { means: 'phone', phrases: 'móvil, celular, cel, tlf, telf, fono', byValue: true, examples: ['movil'] },
    {
      means: 'name',
      phrases: 'apellido, apellidos, nombre completo, nombre de pila, primer nombre, segundo nombre',
      examples: ['apellidos', 'apellidoPaterno', 'nombre_completo'],
    },
    {
      means: 'name',
      phrases: 'nombre, nombres, titular',
      byValue: true,
      examples: ['nombre'],
      counterExamples: ['nombreArchivo'],
    },
    {
      means: 'birth-date',
      phrases: 'fecha de nacimiento, fecha nacimiento, fecha nac, fec nac, f nacimiento, cumpleaños',
      examples: ['fechaNacimiento', 'fecha_nac'],
    },
    { means: 'birth-date', phrases: 'nacimiento, nacido el, nacida el', byValue: true, examples: ['nacimiento'] },
    {
      means: 'address',
      phrases:
        'domicilio, dirección postal, dirección de envío, dirección envío, dirección de entrega, ' +
        'dirección entrega, dirección de facturación, dirección facturación',
      examples: ['domicilio', 'direccionEnvio'],
    },
    {
      means: 'address',
      phrases: 'dirección, calle',
      byValue: true,
      examples: ['direccion', 'calle'],
      counterExamples: ['direccionIp'],
    },
    {
      means: 'id-number',
      phrases:
        'documento de identidad, documento identidad, número de pasaporte, número pasaporte, ' +
        'número de identificación, número identificación',
      examples: ['documentoIdentidad'],
    },
    {
      means: 'id-number',
      phrases:
        'pasaporte, documento, número de documento, número documento, nro documento, identificación, ' +
        'licencia de conducir, carnet de conducir',
      byValue: true,
      examples: ['pasaporte'],
    },
    {
      means: 'card',
      phrases: 'número de tarjeta, número tarjeta, num tarjeta, nro tarjeta',
      examples: ['numeroTarjeta'],
    },
    {
      means: 'card',
      phrases: 'tarjeta, tarjeta de crédito, tarjeta crédito, tarjeta de débito',
      byValue: true,
      examples: ['tarjeta'],
    },
    { means: 'cvv', phrases: 'código de seguridad, código seguridad', examples: ['codigoSeguridad'] },
    {
      means: 'account',
      phrases: 'número de cuenta, número cuenta, num cuenta, nro cuenta, clabe',
      examples: ['numeroCuenta', 'clabe'],
    },
    { means: 'account', phrases: 'cuenta bancaria, cbu', byValue: true, examples: ['cuentaBancaria'] },
  ],
  qualifiers:
    'nueva, nuevo, antigua, anterior, actual, temporal, confirmación, confirmar, repetir, personal, particular, ' +
    'fijo, casa, trabajo, principal, paterno, materno, número, línea, valor',
  people:
    'usuario, usuaria, cliente, paciente, empleado, destinatario, remitente, titular, socio, miembro, comprador, ' +
    'beneficiario, alumno, persona, contacto, autor, solicitante',
  describers:
    'longitud, política, regla, reglas, caducidad, expiración, vencimiento, vigencia, tipo, olvidada, olvidó, ' +
    'requerida, requerido, intentos, cantidad, campo, archivo, ruta, verificado, pública, primaria, foránea, ' +
    'producto, empresa, ciudad, proyecto',
  particles: 'de, del, el, la, y',
  copulas: 'es, era, será',
  states:
    'caducada, caducado, expirada, expirado, vencida, vencido, inválida, inválido, válida, válido, incorrecta, ' +
    'incorrecto, correcta, vacía, vacío, requerida, requerido, obligatoria, obligatorio, cambiada, actualizada, ' +
    'restablecida, enviado, olvidada, falta, demasiado, no, debe, ha',
};
