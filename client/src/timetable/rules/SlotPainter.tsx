import {
  Fragment,
  useEffect,
  useState,
  type ComponentProps,
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { same } from '../../../../src/events/domain/collections';
import { slotName, slotsOf, type Slot } from '../../../../src/school/domain/grid';
import { defineTexts } from '../../i18n/texts';
import { useSchool } from '../../school/school';
import classes from './painter.module.css';

export interface Paint {
  name: string;
  sign: string;
  /** One of Mantine's colours. */
  colour: string;
}

interface Props {
  label: string;
  paintAt: (slot: Slot) => Paint | null;
  /** Called once for a whole stroke: a click, a dragged rectangle, a day, a period or the week. */
  onStroke: (slots: Slot[]) => void;
}

const useTexts = defineTexts({ week: ['The whole week', 'Die ganze Woche'] });

const between = (value: number, a: number, b: number): boolean =>
  value >= Math.min(a, b) && value <= Math.max(a, b);

export function SlotPainter({ label, paintAt, onStroke }: Props): ReactNode {
  const t = useTexts();
  const { grid } = useSchool();
  const [stroke, setStroke] = useState<{ from: Slot; to: Slot } | null>(null);
  const slots = slotsOf(grid);
  // Tab stops at one button, and the arrow keys go to the others. The headings are day and period −1.
  const [stop, setStop] = useState<Slot>({ day: 0, period: 0 });
  const roving = (place: Slot): ComponentProps<'button'> => ({
    type: 'button',
    tabIndex: same(place, stop) ? 0 : -1,
    onFocus: () => setStop(place),
  });
  const followArrows = (event: KeyboardEvent<HTMLElement>): void => {
    const columns = grid.days.length + 1;
    const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }[event.key];
    if (!step) return;
    event.preventDefault();
    const buttons = [...event.currentTarget.querySelectorAll('button')];
    buttons[buttons.indexOf(event.target as HTMLButtonElement) + step]?.focus();
  };
  const within = ({ day, period }: Slot): boolean =>
    !!stroke &&
    between(day, stroke.from.day, stroke.to.day) &&
    between(period, stroke.from.period, stroke.to.period);
  useEffect(() => {
    if (!stroke) return;
    const finish = (): void => {
      // A stroke that ends where it began is a click.
      if (!same(stroke.from, stroke.to)) onStroke(slots.filter(within));
      setStroke(null);
    };
    window.addEventListener('mouseup', finish);
    return () => window.removeEventListener('mouseup', finish);
  });
  return (
    <div
      role="group"
      aria-label={label}
      className={classes['painter']}
      style={{ '--days': grid.days.length } as CSSProperties}
      onKeyDown={followArrows}
    >
      <button
        {...roving({ day: -1, period: -1 })}
        aria-label={t('week')}
        title={t('week')}
        onClick={() => onStroke(slots)}
      >
        ⊞
      </button>
      {grid.days.map(({ name }, day) => (
        <button
          key={day}
          {...roving({ day, period: -1 })}
          onClick={() => onStroke(slots.filter((slot) => slot.day === day))}
        >
          {name}
        </button>
      ))}
      {grid.periods.map(({ name }, period) => (
        <Fragment key={period}>
          <button
            {...roving({ day: -1, period })}
            onClick={() => onStroke(slots.filter((slot) => slot.period === period))}
          >
            {name}
          </button>
          {grid.days.map((_, day) => {
            const slot = { day, period };
            const paint = paintAt(slot);
            return (
              <button
                key={day}
                {...roving(slot)}
                aria-label={[slotName(grid, slot), paint?.name].filter(Boolean).join(', ')}
                className={classes['slot']}
                data-stroked={within(slot) || undefined}
                style={paint ? { background: `var(--mantine-color-${paint.colour}-2)` } : undefined}
                onMouseDown={() => setStroke({ from: slot, to: slot })}
                onMouseEnter={() => stroke && setStroke({ ...stroke, to: slot })}
                onClick={() => onStroke([slot])}
              >
                {paint?.sign}
              </button>
            );
          })}
        </Fragment>
      ))}
    </div>
  );
}
