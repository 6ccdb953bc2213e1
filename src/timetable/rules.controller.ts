import { Body, Get, Post } from '@nestjs/common';
import { ReceiptDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import { paintAvailability } from './domain/availability.js';
import { rules } from './domain/events.js';
import { editRules } from './domain/rule-edits.js';
import { ruleSentence, rulesInForce } from './domain/rule-sentence.js';
import { idleRuleIds } from './domain/rules/bindings.js';
import { TOPICS } from './domain/rules/catalogue.js';
import {
  BREACHES,
  divisionsOf,
  exampleOf,
  PARAM_LABELS,
  usualParams,
  whomOf,
} from './domain/rules/labels.js';
import type { TimetableState } from './domain/timetable.js';
import { AvailabilityDto, RuleEditsDto, RuleKindDto, RulesDto, RuleSummaryDto } from './rules.dto.js';

@SchoolController('timetable')
export class RulesController {
  @Get('rules')
  @Route(
    'drafts.read',
    "The school's rules, and those of its imported rules that Belfry cannot apply",
    RulesDto,
  )
  list(@AtDesk() { state, language }: Desk<TimetableState>): RulesDto {
    return {
      rules: [...state.rules.values()].map((rule) => ({
        strictness: 'normal',
        ...rule,
        sentence: ruleSentence(state, rule)[language],
      })),
      idleIds: idleRuleIds(state),
      unsupported: state.unsupportedRules,
    };
  }

  @Get('rules/summary')
  @Route('drafts.read', 'The rules that are switched on, by kind', [RuleSummaryDto])
  summary(@AtDesk() { state, language }: Desk<TimetableState>): RuleSummaryDto[] {
    return rulesInForce(state).map((each) => ({ ...each, label: each.label[language] }));
  }

  @Get('rule-kinds')
  @Route('drafts.read', 'The catalogue: the kinds of which a school can make rules', [RuleKindDto])
  kinds(@AtDesk() { state, language }: Desk<TimetableState>): RuleKindDto[] {
    return TOPICS.flatMap(({ title, kinds }) =>
      kinds.map((kind) => ({
        name: kind.name,
        title: kind.title[language],
        topic: title[language],
        example: exampleOf(kind, state.grid.periods.length)[language],
        breach: BREACHES[kind.breach][language],
        params: Object.entries(kind.params).map(([name, type]) => ({
          name,
          type,
          label: PARAM_LABELS[name]?.[language] ?? name,
        })),
        usual: usualParams(kind, state.grid.periods.length),
        whomTypes: whomOf(kind).types,
        whomRequired: whomOf(kind).required,
        divisions: divisionsOf(kind),
      })),
    );
  }

  @Post('rules/edits')
  @Route('school.edit', 'Add, change and remove rules, all at once', ReceiptDto)
  edit(@AtDesk() desk: Desk<TimetableState>, @Body() body: RuleEditsDto): Promise<ReceiptDto> {
    return desk.run(editRules, body, body, { creates: rules.Added });
  }

  @Post('availability')
  @Route(
    'school.edit',
    'Mark slots of a teacher, group or room as preferred, reluctant or blocked',
    ReceiptDto,
  )
  paint(@AtDesk() desk: Desk<TimetableState>, @Body() body: AvailabilityDto): Promise<ReceiptDto> {
    return desk.run(paintAvailability, body, body);
  }
}
