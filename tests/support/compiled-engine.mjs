/**
 * For tests that open many graphs. Workers share the compiled module only while one of them is
 * alive, so this one stays open. An idle graph does not keep Node running.
 */
import { openGraph } from 'nearwalk';

await openGraph([['a', 'b']]);
