import { execFileSync } from 'node:child_process';
import { createHash, generateKeyPairSync } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Node can make a key, but not a certificate for it. */
function selfSign(key) {
  const folder = mkdtempSync(join(tmpdir(), 'flex-gallery-bench-'));
  try {
    const keyPath = join(folder, 'key.pem');
    writeFileSync(keyPath, key);
    return execFileSync('openssl', ['req', '-x509', '-key', keyPath, '-subj', '/CN=127.0.0.1', '-days', '1']);
  } catch (cause) {
    throw new Error('Could not make a certificate for HTTP/2. Is openssl on the PATH?', { cause });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** A throwaway key and certificate, and the flag with which Chromium trusts that one key. */
export function makeCertificate() {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const key = privateKey.export({ type: 'pkcs8', format: 'pem' });
  const publicBytes = publicKey.export({ type: 'spki', format: 'der' });
  const fingerprint = createHash('sha256').update(publicBytes).digest('base64');
  // Ignoring certificate errors altogether would not do: Chromium caches nothing that came with one.
  const trustFlag = `--ignore-certificate-errors-spki-list=${fingerprint}`;
  return { key, cert: selfSign(key), trustFlag };
}
