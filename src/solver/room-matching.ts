import { roomCost, type Board } from './board.js';
import { NONE } from './problem.js';

/**
 * Frees a room by sending its occupants to other rooms at the same time, and theirs on in turn: the augmenting
 * paths of a bipartite matching. Nobody is sent to a dearer room, and no lesson whose room some rule looks at.
 *
 * - `seen[room]` is the search that last tried that room. Each search tries it once.
 * - `moves` holds pairs (lesson, the option that it had), so that they can be taken back.
 */
export class RoomMatching {
  private readonly movable: Uint8Array;
  private readonly seen: Int32Array;
  private readonly moves: number[] = [];
  private moveCount = 0;
  private search = 0;

  constructor(private readonly board: Board) {
    const { roomOptions, constraints, lead, unitOf, resourceCount } = board.problem;
    const ruled = new Uint8Array(board.unitStart.length);
    for (const { aboutRooms, lessons } of constraints)
      if (aboutRooms) for (const lesson of lessons) ruled[unitOf[lesson]!] = 1;
    this.movable = Uint8Array.from(roomOptions, ({ length }, lesson) =>
      Number(length > 1 && !ruled[unitOf[lesson]!]),
    );
    for (const lesson of lead) if (lesson !== NONE) this.movable[lesson] = 0;
    this.seen = new Int32Array(resourceCount);
  }

  /** An option of a lesson that is off the board, which costs at most `dearest` and is free now, or NONE. */
  makeRoom(lesson: number, slot: number, dearest: number): number {
    this.search++;
    return this.find(lesson, slot, dearest);
  }

  /** Gives each lesson the cheapest room that the others can make way for. */
  improve(): void {
    const { board } = this;
    board.start.forEach((slot, lesson) => {
      if (slot === NONE || !this.movable[lesson]) return;
      const cost = roomCost(board.roomsOf(lesson), slot);
      if (cost === board.problem.roomOptions[lesson]![0]!.cost) return;
      // Its own room stays taken meanwhile, so it can always keep that.
      const option = this.makeRoom(lesson, slot, cost * (1 - 1e-9));
      if (option !== NONE) this.move(lesson, option);
    });
    this.forget();
  }

  /** Whether `makeRoom` has tried every room that a placed lesson could go to. */
  triesAllOf(lesson: number): boolean {
    const options = this.board.problem.roomOptions[lesson]!;
    return this.movable[lesson] === 1 && options[0]!.cost === options[options.length - 1]!.cost;
  }

  /** The moves so far stand. */
  forget(): void {
    this.moveCount = 0;
  }

  takeBack(): void {
    for (; this.moveCount > 0; this.moveCount -= 2)
      this.move(this.moves[this.moveCount - 2]!, this.moves[this.moveCount - 1]!);
  }

  private find(lesson: number, slot: number, dearest: number): number {
    const { board, seen, search } = this;
    const options = board.problem.roomOptions[lesson]!;
    const length = board.problem.length[lesson]!;
    const under = board.leadOption(lesson);
    // First a room that is free, which keeps the paths short; then one that can be cleared.
    for (let pass = 0; pass < 2; pass++) {
      for (let index = 0; index < options.length; index++) {
        const option = options[index]!;
        if (option.roomIds.length !== 1 || seen[option.room] === search) continue;
        if (option.under !== under || roomCost(option, slot) > dearest) continue;
        if (pass === 1) seen[option.room] = search;
        let other = board.blocker(option.resources, slot, length);
        while (pass === 1 && other !== NONE && other !== lesson && this.sendAway(other))
          other = board.blocker(option.resources, slot, length);
        if (other === NONE) return index;
      }
    }
    return NONE;
  }

  private sendAway(lesson: number): boolean {
    if (!this.movable[lesson]) return false;
    const slot = this.board.start[lesson]!;
    const option = this.find(lesson, slot, roomCost(this.board.roomsOf(lesson), slot));
    if (option === NONE) return false;
    this.moves[this.moveCount++] = lesson;
    this.moves[this.moveCount++] = this.board.option[lesson]!;
    this.move(lesson, option);
    return true;
  }

  private move(lesson: number, option: number): void {
    const slot = this.board.start[lesson]!;
    this.board.liftLesson(lesson);
    this.board.option[lesson] = option;
    if (slot !== NONE) this.board.placeLesson(lesson, slot);
  }
}
