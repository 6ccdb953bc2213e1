import { Body, Get, Param, Post } from '@nestjs/common';
import { Access } from '../access/access.js';
import type { Role } from '../access/domain/permissions.js';
import { Members } from '../access/members.js';
import { Tokens } from '../access/tokens.js';
import { naturally } from '../events/domain/collections.js';
import { found } from '../events/domain/refusal.js';
import { CommandDto, ReceiptDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import type { CollegeState } from './domain/college.js';
import { departments } from './domain/events.js';
import { nameBookers, removeDepartment, saveDepartment } from './domain/rights/commands.js';
import { CollegeIdDto } from './fields.js';
import { CollegeRightsDto, NameBookersDto, SaveDepartmentDto } from './rights.dto.js';

type College = Desk<CollegeState>;

@SchoolController('access', 'rights')
export class RightsController {
  constructor(
    private readonly access: Access,
    private readonly members: Members,
    private readonly tokens: Tokens,
  ) {}

  @Get()
  @Route('access.manage', 'Departments, and the rooms that only named people may book', CollegeRightsDto)
  async read(@AtDesk() desk: College): Promise<CollegeRightsDto> {
    const { state, stream } = desk;
    const people = await Promise.all(
      [...(await this.roles(desk))].map(async ([id, role]) => ({
        id,
        role,
        name: await this.access.nameOf(stream.id, id),
      })),
    );
    return {
      departments: [...state.departments.values()]
        .sort((a, b) => naturally(a.name, b.name))
        .map(({ id, name, teacherIds, groupIds, roomIds, subjectIds }) => ({
          ...{ id, name, plannerIds: state.departmentPlanners.get(id) ?? [] },
          teacherIds: teacherIds.filter((each) => state.teachers.has(each)),
          groupIds: groupIds.filter((each) => state.groups.has(each)),
          roomIds: roomIds.filter((each) => state.rooms.has(each)),
          subjectIds: subjectIds.filter((each) => state.subjects.has(each)),
        })),
      rooms: [...state.roomBookers].flatMap(([roomId, bookerIds]) =>
        state.rooms.has(roomId) ? { roomId, bookerIds } : [],
      ),
      people: people.sort((a, b) => naturally(a.name, b.name)),
    };
  }

  @Post('departments')
  @Route('access.manage', 'Add or change a department', ReceiptDto)
  async save(@AtDesk() desk: College, @Body() body: SaveDepartmentDto): Promise<ReceiptDto> {
    await this.requirePeople(desk, body.plannerIds, 'plannerIds');
    return desk.run(saveDepartment, body, body, { creates: departments.Added });
  }

  @Post('departments/:id/remove')
  @Route(
    'access.manage',
    'Remove a department. Planners who are in no other may then edit everything',
    ReceiptDto,
  )
  remove(
    @AtDesk() desk: College,
    @Param() { id }: CollegeIdDto,
    @Body() body: CommandDto,
  ): Promise<ReceiptDto> {
    return desk.run(removeDepartment, id, body);
  }

  @Post('rooms')
  @Route('access.manage', 'Name the people who may book a room', ReceiptDto)
  async name(@AtDesk() desk: College, @Body() body: NameBookersDto): Promise<ReceiptDto> {
    await this.requirePeople(desk, body.bookerIds, 'bookerIds');
    return desk.run(nameBookers, body, body);
  }

  private async roles({ state, stream }: College): Promise<Map<string, Role | null>> {
    const named = [...state.departmentPlanners.values(), ...state.roomBookers.values()].flat();
    return new Map<string, Role | null>([
      ...named.map((id) => [id, null] as const),
      ...(await this.members.list(stream.id)).map(({ accountId, role }) => [accountId, role] as const),
      ...(await this.tokens.list(stream.id)).map(({ id, role }) => [id, role] as const),
    ]);
  }

  private async requirePeople(desk: College, ids: string[], field: string): Promise<void> {
    const roles = await this.roles(desk);
    ids.forEach((id, index) => found(roles, id, `${field}.${index}`));
  }
}
