import { expect, test } from 'vitest';
import { BookingReplanned, bookings } from '../../../src/bookings/domain/events.js';
import { moveBookings } from '../../../src/college/domain/calendar/commands.js';
import { dayOf } from '../../../src/substitution/domain/day.js';
import { College, day } from './dated-college.js';

test('a change to a booking has only its own days worked out again, and leaves no empty day behind', () => {
  const college = new College();
  college.book('Law A KIM R1', 0, 1, { series: { unit: 'day', count: 2 } });
  const monday = dayOf(college.state, day(0));
  const moved = college.run(moveBookings, { which: { from: day(1), to: day(1) }, days: 1 });
  expect(dayOf(college.state, day(0))).toBe(monday);
  expect([...college.state.bookings.keys()]).toEqual([day(0), day(2)]);
  college.undo(moved);
  expect([...college.state.bookings.keys()]).toEqual([day(0), day(1)]);
});

test('no event stores a booking under two dates, whichever date it says it had', () => {
  const college = new College();
  const booked = college.book('Law A KIM R1', 0, 1)[0].data;
  const on = (days) => ({ ...booked, date: day(days) });
  college.given(...bookings.save(college.state, on(1)));
  expect(college.booked()).toEqual(['1/1 Law A KIM R1']);
  college.given(BookingReplanned.of({ from: booked, to: on(2) }));
  expect(college.booked()).toEqual(['2/1 Law A KIM R1']);
  college.given(bookings.Added.of(on(3)));
  expect(college.booked()).toEqual(['3/1 Law A KIM R1']);
  college.given(bookings.Removed.of(booked));
  expect(college.state.bookings.size).toBe(0);
});
