import { createContext } from 'preact';
import { useContext } from 'preact/hooks';

/** The controls and panels that an embedded figure leaves out. The app has no such list. */
export const HiddenParts = createContext<readonly string[] | undefined>(undefined);

export const useIsEmbedded = (): boolean => useContext(HiddenParts) !== undefined;

export const useShows = (part: string): boolean => !useContext(HiddenParts)?.includes(part);
