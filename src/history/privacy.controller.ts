import { Body, Get, Param, Post, Put } from '@nestjs/common';
import { Accounts } from '../access/accounts.js';
import { actorTopic } from '../events/topic-index.js';
import { CommandDto, ReceiptDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import type { State } from '../model.js';
import { recordsAbout } from './domain/dossier.js';
import { Erasure } from './erasure.js';
import { DossierDto, PersonParamDto, PrivacyDto, RetentionDto, type PersonDto } from './privacy.dto.js';

const shown = ({ id, kind, name, accountIds }: PersonDto): PersonDto => ({ id, kind, name, accountIds });

@SchoolController('privacy', 'privacy')
export class PrivacyController {
  constructor(
    private readonly erasure: Erasure,
    private readonly accounts: Accounts,
  ) {}

  @Get()
  @Route('privacy.manage', 'The retention time, and the people whose details are stored', PrivacyDto)
  async read(@AtDesk() desk: Desk<State>): Promise<PrivacyDto> {
    const people = (await this.erasure.people(desk)).map(shown);
    return { retentionMonths: desk.stream.state.retentionMonths, people };
  }

  @Put('retention')
  @Route('privacy.manage', 'Set how long absence notes are kept, and erase the older ones', ReceiptDto)
  retention(@AtDesk() desk: Desk<State>, @Body() body: RetentionDto): Promise<ReceiptDto> {
    return this.erasure.retain(desk, body.months, body);
  }

  @Get('people/:personId')
  @Route('privacy.manage', 'All that is stored about one person', DossierDto)
  async export(@AtDesk() desk: Desk<State>, @Param() { personId }: PersonParamDto): Promise<DossierDto> {
    const person = await this.erasure.person(desk, personId);
    const accounts = await Promise.all(person.accountIds.map((id) => this.accounts.get(id)));
    const about = await desk.chronicle.page({
      about: [person.ids.flatMap((id) => [`teacher:${id}`, `pupil:${id}`])],
      limit: Infinity,
      lines: Infinity,
    });
    const by = await desk.chronicle.page({
      about: [person.accountIds.map(actorTopic)],
      limit: Infinity,
      lines: 0,
    });
    const planned = (await this.erasure.plansOf(desk.stream)).flatMap(({ state }, index) =>
      Object.entries(recordsAbout(state, person.ids)).map(
        ([name, records]) => [`plan ${index + 1}: ${name}`, records] as const,
      ),
    );
    return {
      ...shown(person),
      accounts: accounts.flatMap((account) =>
        account ? [{ username: account.username, name: account.name }] : [],
      ),
      records: { ...recordsAbout(desk.stream.state, person.ids), ...Object.fromEntries(planned) },
      changesAbout: about.entries,
      changesBy: by.entries,
    };
  }

  @Post('people/:personId/erase')
  @Route('privacy.manage', "Erase one person's details for good. All figures stay", ReceiptDto)
  erase(
    @AtDesk() desk: Desk<State>,
    @Param() { personId }: PersonParamDto,
    @Body() body: CommandDto,
  ): Promise<ReceiptDto> {
    return this.erasure.erase(desk, personId, body);
  }
}
