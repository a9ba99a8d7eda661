import { NearwalkError } from 'nearwalk';

/** A file, named by its address, which may tell its format. A failure says which of the usual causes it was. */
export async function fetchFile(url: URL, signal?: AbortSignal): Promise<File> {
  let directive: string | undefined;
  const note = ({ blockedURI, effectiveDirective, disposition }: SecurityPolicyViolationEvent) => {
    if (disposition === 'enforce' && url.href.startsWith(blockedURI))
      directive = effectiveDirective;
  };
  addEventListener('securitypolicyviolation', note);
  try {
    const response = await fetch(url, { signal }).catch(() => undefined);
    signal?.throwIfAborted();
    if (response?.ok) return new File([await response.blob()], url.pathname);
    if (response) throw new NearwalkError('bad-input', `The server answered ${response.status}.`);
    // The report of a violation may come after the failure.
    await new Promise((resolve) => setTimeout(resolve, 60));
    throw new NearwalkError('bad-input', explain(url, directive));
  } finally {
    removeEventListener('securitypolicyviolation', note);
  }
}

function explain({ origin, protocol }: URL, directive?: string): string {
  const site = origin === self.origin ? "'self'" : origin;
  if (directive) return `The content security policy lacks "${directive} ${site}".`;
  if (protocol === 'file:') {
    return 'A page on disk may not read other files. Put the edges inside the tag instead.';
  }
  if (origin === self.origin) return 'The server did not answer.';
  return 'The server did not answer, or did not send "Access-Control-Allow-Origin". Edges inside the tag need neither.';
}
