import { Module } from '@nestjs/common';
import { AccountsController } from './accounts.controller.js';
import { MatrixController } from './matrix.controller.js';
import { ProposalsController } from './proposals.controller.js';
import { StaffingTablesController } from './tables.controller.js';

@Module({
  controllers: [StaffingTablesController, AccountsController, MatrixController, ProposalsController],
})
export class StaffingModule {}
