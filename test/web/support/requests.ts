import { request } from 'node:http';

export const JSON_TYPE = 'application/json';
export const FORM_TYPE = 'application/x-www-form-urlencoded';

export const post = (type, body, headers = {}) => ({
  method: 'POST',
  body: typeof body === 'string' ? Buffer.from(body) : body,
  headers: { ...(type && { 'content-type': type }), ...headers },
});
export const json = (value, headers?) => post(JSON_TYPE, JSON.stringify(value), headers);
export const form = (text, headers?) => post(FORM_TYPE, text, headers);

/** A multipart body as a browser writes it. A part is `[name, value]` or `[name, content, filename, type]`. */
export function multipart(...parts) {
  const written = parts.map(([name, value, filename, type]) => {
    const file = filename === undefined ? '' : `; filename="${filename}"\r\nContent-Type: ${type}`;
    return `--Edge\r\nContent-Disposition: form-data; name="${name}"${file}\r\n\r\n${value}\r\n`;
  });
  return post('multipart/form-data; boundary=Edge', `${written.join('')}--Edge--\r\n`);
}

/** A multipart body in the manner of .NET's MultipartFormDataContent, with a preamble and an epilogue. */
export function dotNet() {
  const boundary = '8f1c6d52-7c3b-4f0e-9a55-0d2f6f1b7e44';
  const text = 'Content-Type: text/plain; charset=utf-8\r\nContent-Disposition: form-data; name=';
  const names = `filename="=?utf-8?B?${Buffer.from('Größe.png').toString('base64')}?="; filename*=utf-8''Gr%C3%B6%C3%9Fe.png`;
  const pieces = [
    'A preamble.',
    `\r\n${text}name\r\n\r\nZoë`,
    `\r\n${text}"address[city]"\r\n\r\nKöln`,
    `\r\nContent-Type: image/png\r\nContent-Disposition: form-data; name=photo; ${names}\r\n\r\nPNG`,
    '--\r\nAn epilogue.\r\n',
  ];
  return post(`multipart/form-data; boundary="${boundary}"`, pieces.join(`\r\n--${boundary}`));
}

/** Sends a request. Unlike fetch, this adds no header, and lets a GET have a body. */
export function send(url, { method = 'GET', headers = {}, body, chunked = false, agent = false } = {}) {
  const framing = chunked ? { 'transfer-encoding': 'chunked' } : body && { 'content-length': body.length };
  return new Promise((resolve, reject) => {
    const all = { connection: 'keep-alive', ...framing, ...headers };
    const outgoing = request(url, { method, headers: all, agent }, (response) => {
      response.toArray().then((chunks) => {
        resolve({ status: response.statusCode, headers: response.headers, text: Buffer.concat(chunks).toString() });
      }, reject);
    });
    outgoing.on('error', reject).end(body);
  });
}

/** The status, and then the values or each error's pointer and code. */
export function summary({ status, text }) {
  if (status === 500 || text === '') return [status, text];
  const body = JSON.parse(text);
  return [status, status === 200 ? body : body.errors.map(({ pointer, code }) => `${pointer} ${code}`)];
}
