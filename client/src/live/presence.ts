import { useEffect, useState } from 'react';
import type { WebsocketProvider } from 'y-websocket';

/** Each is dark enough for small white text: a contrast of 4.5 or more. */
const COLOURS = ['#c2255c', '#9c36b5', '#0b7285', '#c2410c', '#237032', '#5f3dc4', '#a61e4d', '#1864ab'];

export interface Colleague<State> {
  /** One person has several if they have several tabs. */
  clientId: number;
  id: string;
  name: string;
  colour: string;
  /** Written by their browser, so any part may be missing. */
  state: Partial<State>;
}

const colourOf = (id: string): string =>
  COLOURS[[...id].reduce((hash, letter) => hash + letter.charCodeAt(0), 0) % COLOURS.length]!;

/** Shows `own` to the others in a room, and returns them. The server says who each of them is. */
export function usePresence<State extends object>(
  provider: WebsocketProvider | null,
  own: State,
): Colleague<State>[] {
  const [colleagues, setColleagues] = useState<Colleague<State>[]>([]);
  const json = JSON.stringify(own);
  useEffect(() => provider?.awareness.setLocalState(JSON.parse(json) as object), [provider, json]);
  useEffect(() => {
    if (!provider) return;
    const { awareness } = provider;
    const read = (): void => {
      const states = [...awareness.getStates()] as [
        number,
        State & { user?: { id: string; name: string } },
      ][];
      setColleagues(
        states.flatMap(([clientId, state]) =>
          clientId === awareness.clientID || !state.user
            ? []
            : [{ clientId, ...state.user, colour: colourOf(state.user.id), state }],
        ),
      );
    };
    read();
    awareness.on('change', read);
    return () => awareness.off('change', read);
  }, [provider]);
  return provider ? colleagues : [];
}
