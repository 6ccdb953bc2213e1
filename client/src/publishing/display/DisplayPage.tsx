import { useCallback, useEffect, useState, type ReactNode } from 'react';
import { localTime } from '../../../../src/school/domain/local-time';
import { momentText } from '../../i18n/formats';
import { useLanguage } from '../../i18n/language';
import { defineTexts } from '../../i18n/texts';
import { tokenInAddress } from '../connection';
import { Day } from './Day';
import { useDisplayFeed, type Source } from './display-feed';
import './display.css';
import { Pairing } from './Pairing';

const STORED_TOKEN = 'belfry.screen';

const useTexts = defineTexts({
  refused: [
    'This display has no access. Ask an admin for a new address.',
    'Dieser Aushang hat keinen Zugang. Bitte einen Admin um eine neue Adresse bitten.',
  ],
  connecting: ['Connecting…', 'Verbindung wird aufgebaut…'],
  noDays: ['No school day is coming up.', 'Es steht kein Schultag an.'],
  stale: [
    'No connection since {{since}}. This plan may be out of date.',
    'Keine Verbindung seit {{since}}. Dieser Plan kann veraltet sein.',
  ],
});

const query = new URLSearchParams(location.search);
const ADDRESSED: Source = {
  token: tokenInAddress(),
  publicId: query.get('public') ?? undefined,
  schoolId: query.get('school') ?? undefined,
  profileId: query.get('profile') ?? undefined,
};

export default function DisplayPage(): ReactNode {
  return (ADDRESSED.token ?? ADDRESSED.publicId ?? ADDRESSED.schoolId) ? (
    <Board source={ADDRESSED} />
  ) : (
    <Paired />
  );
}

/** A screen at the bare address keeps its token in the browser, and asks to be paired whenever it has none. */
function Paired(): ReactNode {
  const [token, setToken] = useState(() => localStorage.getItem(STORED_TOKEN));
  const keep = useCallback((next: string | null = null) => {
    if (next) localStorage.setItem(STORED_TOKEN, next);
    else localStorage.removeItem(STORED_TOKEN);
    setToken(next);
  }, []);
  return token ? <Board source={{ token }} onRefused={keep} /> : <Pairing onPaired={keep} />;
}

function Board({ source, onRefused }: { source: Source; onRefused?: () => void }): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const { display, staleSince, refused } = useDisplayFeed(source);
  const [turn, setTurn] = useState(0);
  const nextTurn = useCallback(() => setTurn((last) => last + 1), []);
  useEffect(() => void (refused && onRefused?.()), [refused, onRefused]);
  if (!display)
    return <main className="display display-notice">{t(refused ? 'refused' : 'connecting')}</main>;

  const { school, timeZone, days, ticker } = display;
  const inTurn = display.alternate && days.length > 1;
  const words = ticker.join('  +++  ');
  return (
    <main className="display" data-handheld={source.publicId && ''}>
      <title>{school}</title>
      <header>
        <h1>{school}</h1>
        <Clock timeZone={timeZone} />
      </header>
      {staleSince && (
        <p role="alert">{t('stale', { since: momentText(staleSince.toISOString(), language, timeZone) })}</p>
      )}
      <div className="display-days" data-count={inTurn ? 1 : days.length}>
        {days.length === 0 && <p>{t('noDays')}</p>}
        {(inTurn ? [days[turn % days.length]!] : days).map((day) => (
          <Day key={day.date} day={day} display={display} onShown={inTurn ? nextTurn : undefined} />
        ))}
      </div>
      {words && (
        <footer role="marquee">
          <span style={{ animationDuration: `${15 + words.length / 6}s` }}>{words}</span>
        </footer>
      )}
    </main>
  );
}

function Clock({ timeZone }: { timeZone: string }): ReactNode {
  const [now, setNow] = useState(() => new Date());
  useEffect(() => {
    const timer = setInterval(() => setNow(new Date()), 1000);
    return () => clearInterval(timer);
  }, []);
  return <time>{localTime(now, timeZone).time}</time>;
}
