/** Has the browser keep a served copy of the app. A host without the script just does without. */
export async function keepOffline(): Promise<void> {
  if (!location.protocol.startsWith('http') || window !== top) return;
  try {
    await navigator.serviceWorker.register('nearwalk-offline.js', { scope: location.pathname });
  } catch {
    // Not a secure context, or storage is off.
  }
}
