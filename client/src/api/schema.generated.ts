// Made by "npm run api". Do not edit.
export interface paths {
    "/api/health": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Whether the server answers */
        get: operations["StatusController_health"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/ready": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Whether the server reaches its databases, and is not stopping */
        get: operations["StatusController_ready"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/metrics": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Figures for Prometheus, which sends BELFRY_METRICS_TOKEN as its bearer token */
        get: operations["StatusController_metrics"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/openapi.json": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** This document */
        get: operations["StatusController_openApi"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/session": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Who is calling, and their schools */
        get: operations["SessionController_session"];
        put?: never;
        /** Sign in with a password */
        post: operations["SessionController_withPassword"];
        /** Sign out */
        delete: operations["SessionController_signOut"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/session/link": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Sign in with a one-time link */
        post: operations["SessionController_withLink"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/account": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /** Change one's own name or password. A new password ends all other sessions */
        put: operations["SessionController_change"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/session/options": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The ways to sign in */
        get: operations["OidcController_options"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/session/oidc": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Sign in through the OpenID provider */
        get: operations["OidcController_start"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/account/oidc": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Begin connecting one's own account to the OpenID provider */
        post: operations["OidcController_connect"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/session/oidc/callback": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Where the OpenID provider sends the browser back to */
        get: operations["OidcController_callback"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/members": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The school's members */
        get: operations["MembersController_list"];
        put?: never;
        /** Invite someone, or add an existing account */
        post: operations["MembersController_add"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/members/{accountId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /** Change a member's role */
        put: operations["MembersController_change"];
        post?: never;
        /** Remove a member. Their open pages are cut off at once */
        delete: operations["MembersController_remove"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/members/{accountId}/link": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Make a one-time sign-in link for a member who has no password yet */
        post: operations["MembersController_link"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/members/{accountId}/reset": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** End a member's password and sessions, and make a sign-in link. Operator only */
        post: operations["MembersController_reset"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/tokens": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The tokens of programs and displays */
        get: operations["TokensController_list"];
        put?: never;
        /** Make a token */
        post: operations["TokensController_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/tokens/{tokenId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Revoke a token. Its open connections are cut at once */
        delete: operations["TokensController_revoke"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Create an empty school */
        post: operations["SchoolsController_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The school's calendar, grid, teachers, groups, subjects and rooms */
        get: operations["SchoolController_read"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Change the school's name, time zone, year, grid or week rotation */
        patch: operations["SchoolController_change"];
        trace?: never;
    };
    "/api/schools/{schoolId}/holidays": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Add a holiday */
        post: operations["SchoolController_addHoliday"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/holidays/{holidayId}/remove": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Remove a holiday */
        post: operations["SchoolController_removeHoliday"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/subjects/edits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Add, change and remove subjects, all at once */
        post: operations["MasterDataController_subjects"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/buildings/edits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Add, change and remove buildings, all at once */
        post: operations["MasterDataController_buildings"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/rooms/edits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Add, change and remove rooms, all at once */
        post: operations["MasterDataController_rooms"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/teachers/edits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Add, change and remove teachers, all at once */
        post: operations["MasterDataController_teachers"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/groups/edits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Add, change and remove groups, all at once */
        post: operations["MasterDataController_groups"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/divisions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Divide classes into parts, and join the parts across the classes */
        post: operations["MasterDataController_divide"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/courses": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** What is taught: courses, their lessons, and couplings */
        get: operations["CoursesController_courses"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/courses/edits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Add, change and remove courses, all at once */
        post: operations["CoursesController_edit"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/courses/copies": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Give classes another class's courses */
        post: operations["CoursesController_copy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/handovers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Give some of a teacher's courses to a colleague, from today or a later day */
        post: operations["CoursesController_handOver"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/handovers/{handoverId}/date": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Change the day of a handover that is still to come */
        post: operations["CoursesController_redate"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/couplings/edits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Add, change and remove couplings, all at once */
        post: operations["CoursesController_couple"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/rules": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The school's rules, and those of its imported rules that Belfry cannot apply */
        get: operations["RulesController_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/rules/summary": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The rules that are switched on, by kind */
        get: operations["RulesController_summary"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/rule-kinds": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The catalogue: the kinds of which a school can make rules */
        get: operations["RulesController_kinds"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/rules/edits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Add, change and remove rules, all at once */
        post: operations["RulesController_edit"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/availability": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Mark slots of a teacher, group or room as preferred, reluctant or blocked */
        post: operations["RulesController_paint"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/timetables": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The timetables, newest first. Drafts need `drafts.read` */
        get: operations["TimetablesController_list"];
        put?: never;
        /** Start a draft, empty or as a copy */
        post: operations["TimetablesController_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/timetables/{timetableId}/placements": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Where each lesson is */
        get: operations["TimetablesController_placements"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/timetables/{timetableId}/moves": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Move, place or unplace lessons, each with its coupling */
        post: operations["TimetablesController_move"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/timetables/{timetableId}/publication": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Publish a timetable for a range of dates */
        post: operations["TimetablesController_publish"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/timetables/{timetableId}/pin-sets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Pin or unpin many lessons at once */
        post: operations["TimetablesController_pinMany"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/timetables/{timetableId}/period-swaps": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Exchange all lessons of two periods */
        post: operations["TimetablesController_swap"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/timetables/{timetableId}/name": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Rename a timetable */
        post: operations["TimetablesController_rename"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/timetables/{timetableId}/remove": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Remove a draft */
        post: operations["TimetablesController_remove"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/timetables/{timetableId}/hints/{lessonId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** What moving a lesson to each slot would break */
        get: operations["AdviceController_hints"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/timetables/{timetableId}/chains/{lessonId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Ways to bring a lesson to a slot by moving others aside */
        get: operations["AdviceController_chains"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/timetables/{timetableId}/fits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The lessons of a teacher, group or room that fit a slot */
        get: operations["AdviceController_fits"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/timetables/{timetableId}/rooms/{lessonId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Every room for a lesson where it is, best first */
        get: operations["AdviceController_rooms"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/timetables/{timetableId}/faults": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The rules that a timetable breaks */
        get: operations["AdviceController_faults"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/timetables/{timetableId}/tolerances": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Tolerate a fault, in every timetable, as long as it gets no worse */
        post: operations["AdviceController_tolerate"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/timetables/{timetableId}/tolerances/remove": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Count a tolerated fault again */
        post: operations["AdviceController_stopTolerating"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/timetables/{timetableId}/figures": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Gaps, working days and balances of each class and teacher */
        get: operations["AdviceController_figures"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/timetables/{timetableId}/comparison/{otherId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** How two timetables differ, in quality and lesson by lesson */
        get: operations["AdviceController_compare"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/attendance": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Give classes just the slots that they need, evenly over the days */
        post: operations["AttendanceController_set"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/solver": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The latest run, and what accepting its result would do */
        get: operations["SolvingController_latest"];
        put?: never;
        /** Start the solver on a snapshot of a timetable. Pinned lessons stay */
        post: operations["SolvingController_start"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/solver/stop": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Stop the solver, keeping its best timetable as the result */
        post: operations["SolvingController_stop"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/solver/{runId}/accept": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Accept a result, as one commit that can be undone */
        post: operations["SolvingController_accept"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/absences": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Mark teachers, groups, rooms or the whole school absent */
        post: operations["AbsencesController_mark"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/absences/{absenceId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Change an absence; decisions that still fit stay */
        patch: operations["AbsencesController_change"];
        trace?: never;
    };
    "/api/schools/{schoolId}/absences/{absenceId}/withdraw": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Withdraw an absence, and its decisions that are still to come */
        post: operations["AbsencesController_withdraw"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/days/{date}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A day's absences, vacancies, changes and decisions */
        get: operations["DaysController_day"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/days/{date}/lessons": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** All that takes place on a day, for naming it in a decision */
        get: operations["DaysController_lessons"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/days/{date}/candidates": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The teachers who are free to take a vacancy, best first */
        get: operations["DaysController_candidates"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/days/{date}/options": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Every way to settle a vacancy, direct or not, best first; none once it is settled */
        get: operations["DaysController_options"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/days/{date}/proposal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Propose decisions for all open vacancies together. Nothing is stored */
        get: operations["DaysController_proposal"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/decisions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Make decisions of any kind, such as those of a proposal */
        post: operations["DecisionsController_decide"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/days/{date}/covers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Assign a substitute to a vacancy */
        post: operations["DecisionsController_assign"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/days/{date}/covers/{coverId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Change a decision's remarks, or what it counts */
        patch: operations["DecisionsController_amend"];
        trace?: never;
    };
    "/api/schools/{schoolId}/days/{date}/covers/{coverId}/withdraw": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Withdraw a decision, and what depends on it */
        post: operations["DecisionsController_withdraw"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/days/{date}/clear": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Withdraw all of a day's decisions that are still to come */
        post: operations["DecisionsController_clear"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/days/{date}/whole-day-cover": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Give one substitute all of a teacher's open vacancies in which they are free */
        post: operations["DecisionsController_wholeDay"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/days/{date}/release": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Hold a day back as a draft, or publish it and clear its new marks */
        post: operations["DecisionsController_release"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/long-term-covers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Cover, cancel or set independent work in a teacher's lessons whenever they are absent */
        post: operations["DecisionsController_startLongTerm"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/long-term-covers/{standingId}/end": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** End a long-term cover, with its decisions that are still to come */
        post: operations["DecisionsController_endLongTerm"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/days/{date}/rearrangement": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Propose moves around the absences, from this date to the end of its week. Nothing is stored */
        get: operations["WeekController_propose"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/rearrangements": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Move lessons within their week, as ordinary cover decisions */
        post: operations["WeekController_accept"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/cover-settings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Weights, edge periods, reasons, stand-by, wishes and long-term covers */
        get: operations["CoverSettingsController_read"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Change how candidates are ranked, and what counts */
        patch: operations["CoverSettingsController_change"];
        trace?: never;
    };
    "/api/schools/{schoolId}/cover-settings/teachers/{teacherId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Change a teacher's stand-by periods and wishes */
        patch: operations["CoverSettingsController_changeTeacher"];
        trace?: never;
    };
    "/api/schools/{schoolId}/cover-settings/classes/{groupId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Change a class's form teachers, and the periods that it may lose */
        patch: operations["CoverSettingsController_changeClass"];
        trace?: never;
    };
    "/api/schools/{schoolId}/cover-settings/supply-teachers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Add a supply teacher from outside */
        post: operations["CoverSettingsController_addSupply"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/cover-settings/reasons": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Add a reason for absences */
        post: operations["CoverSettingsController_addReason"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/cover-settings/reasons/{reasonId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Change a reason for absences */
        patch: operations["CoverSettingsController_changeReason"];
        trace?: never;
    };
    "/api/schools/{schoolId}/cover-settings/reasons/{reasonId}/remove": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Remove a reason that no absence has */
        post: operations["CoverSettingsController_removeReason"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/overtime/{month}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A month's statements. Without `overtime.readAll`, only one's own */
        get: operations["OvertimeController_month"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/overtime/{month}/cause": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Who brought about an entry of this month's statement, and when; newest first */
        get: operations["OvertimeController_cause"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/overtime/{month}/year": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Teachers by months, for the school year that a month is in */
        get: operations["OvertimeController_year"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/overtime/{month}/close": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Fix a month's statements for good */
        post: operations["OvertimeController_close"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/overtime/{month}/carry-over": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Open the next school year with the totals of this month's. Safe to repeat */
        post: operations["OvertimeController_carry"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/ledger": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Overtime policies, part-time shares, and scheduled plus and minus */
        get: operations["LedgerController_settings"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/ledger/policies": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Set the policy that applies from a month on. Its id is that month */
        post: operations["LedgerController_policy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/ledger/postings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Enter a correction, an opening balance or a credit */
        post: operations["LedgerController_posting"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/ledger/schedules": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Count a period as plus or minus each week */
        post: operations["LedgerController_schedule"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/ledger/employments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Set a teacher's share of a full post, and own rate, from a month on */
        post: operations["LedgerController_employment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/ledger/year-start": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Set the month in which the school year starts */
        post: operations["LedgerController_yearStart"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/ledger/{list}/{id}/remove": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Remove a posting, a schedule, a policy or a share */
        post: operations["LedgerController_remove"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/statistics/teaching": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Planned, taught, covered and cancelled periods, across timetables */
        get: operations["StatisticsController_teaching"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/statistics/teaching/periods": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The periods behind one figure */
        get: operations["StatisticsController_periods"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/statistics/absences": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Teachers' absences by reason */
        get: operations["StatisticsController_absences"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/statistics/ministry": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The return of lessons not given as planned */
        get: operations["StatisticsController_ministry"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/statistics/counters": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Each teacher's two cover counters */
        get: operations["StatisticsController_counters"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/statistics/counters/reset": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Reset a counter, or set it to a value */
        post: operations["StatisticsController_reset"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/history": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Who changed what, newest first. All filters must hold */
        get: operations["HistoryController_page"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/history/authors": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Everyone who has made a change */
        get: operations["HistoryController_authors"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/history/compare": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** What differs between two moments, two timetables, or both */
        get: operations["HistoryController_compare"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/history/undo": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** What the caller's Undo and Redo would revert */
        get: operations["HistoryController_undo"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/history/{revision}/revert": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Take a commit back by appending its opposite */
        post: operations["HistoryController_revert"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/checkpoints": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The named checkpoints, newest first */
        get: operations["CheckpointsController_list"];
        put?: never;
        /** Give the present, or a past moment, a name */
        post: operations["CheckpointsController_add"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/checkpoints/{checkpointId}/remove": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Drop a checkpoint's name */
        post: operations["CheckpointsController_remove"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/checkpoints/{checkpointId}/restore": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Bring the school, or one timetable, back to a checkpoint */
        post: operations["CheckpointsController_restore"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/privacy": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The retention time, and the people whose details are stored */
        get: operations["PrivacyController_read"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/privacy/retention": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /** Set how long absence notes are kept, and erase the older ones */
        put: operations["PrivacyController_retention"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/privacy/people/{personId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** All that is stored about one person */
        get: operations["PrivacyController_export"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/privacy/people/{personId}/erase": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Erase one person's details for good. All figures stay */
        post: operations["PrivacyController_erase"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/display": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** What a display shows. The `display` channel pushes the same */
        get: operations["DisplayController_read"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/display-profiles": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The display profiles, and whether the public view is on */
        get: operations["DisplayController_profiles"];
        put?: never;
        /** Make or change a display profile */
        post: operations["DisplayController_saveProfile"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/display-profiles/{profileId}/remove": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Remove a display profile. Its screens get the public one */
        post: operations["DisplayController_removeProfile"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/public-view": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Switch the public view on or off */
        post: operations["DisplayController_switchPublicView"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/screens": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The screens. Revoke one with `DELETE …/tokens/ID` */
        get: operations["ScreensController_list"];
        put?: never;
        /** Pair a screen by its code, or make a link for one */
        post: operations["ScreensController_pair"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/screens/{screenId}/profile": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Give a screen another profile. It changes at once */
        post: operations["ScreensController_choose"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/notices": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The notices for today and later */
        get: operations["NoticesController_list"];
        put?: never;
        /** Make or change a notice */
        post: operations["NoticesController_save"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/notices/{noticeId}/remove": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Remove a notice */
        post: operations["NoticesController_remove"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/my-plan": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A week with its changes. A pupils' link sees the classes of its profile only */
        get: operations["PlanController_plan"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/confirmations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The published covers, and whether each substitute has confirmed */
        get: operations["PlanController_confirmations"];
        put?: never;
        /** Confirm one of your own covers, as you saw it */
        post: operations["PlanController_confirm"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/absence-reports": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Your reports that wait or are not over yet; for a planner, everyone's */
        get: operations["PlanController_reports"];
        put?: never;
        /** Report that you will be away, for a planner to accept */
        post: operations["PlanController_report"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/absence-reports/{reportId}/withdraw": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Withdraw a report of your own that no planner has answered */
        post: operations["PlanController_withdraw"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/absence-reports/{reportId}/answer": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Accept a report, which marks the teacher absent, or decline it */
        post: operations["PlanController_answer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/calendars": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Your calendar links; with `publishing.manage`, everyone's */
        get: operations["CalendarsController_list"];
        put?: never;
        /** Make a link to a calendar feed, in the language of the request */
        post: operations["CalendarsController_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/calendars/{calendarId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Revoke a calendar link */
        delete: operations["CalendarsController_revoke"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/mail": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The settings for mail, and the outbox */
        get: operations["MailController_overview"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/mail/settings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /** Set the language, reply address, control copy and closing text */
        put: operations["MailController_save"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/mail/changes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Preview what each teacher has not been told yet */
        get: operations["MailController_preview"];
        put?: never;
        /** Mail each teacher what has changed since they were last told */
        post: operations["MailController_sendChanges"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/mail/timetables": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Mail each teacher their timetable as a PDF */
        post: operations["MailController_sendTimetables"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/mail/test": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Send a test mail */
        post: operations["MailController_test"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/mail/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Cancel a mail that is still waiting. Its news counts as not told */
        post: operations["MailController_cancel"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/mail/retry": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Try the waiting mails now */
        post: operations["MailController_retry"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/mail/invitations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Preview what each teacher has not been told about their meetings */
        get: operations["InvitationsController_preview"];
        put?: never;
        /** Mail each teacher their new, changed and cancelled meetings */
        post: operations["InvitationsController_send"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/print/timetables": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Timetables, one to a page */
        get: operations["PrintTimetablesController_timetables"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/print/overview": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The whole school side by side, tiled over pages */
        get: operations["PrintTimetablesController_overview"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/print/weeks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** One week with its published changes, one plan to a page */
        get: operations["PrintTimetablesController_weeks"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/print/site": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The timetables as a cross-linked static site */
        get: operations["PrintTimetablesController_site"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/print/cover": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The published cover plan of each school day */
        get: operations["PrintListsController_cover"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/print/duty": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Each period's duty staff, beside the groups that lack their teacher */
        get: operations["PrintListsController_duty"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/print/emergency": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Where each group is in one period, and with whom */
        get: operations["PrintListsController_emergency"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/print/signatures": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A sheet for each room and school day, for its teachers to sign */
        get: operations["PrintListsController_signatures"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/print-profiles": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The print profiles */
        get: operations["PrintProfilesController_list"];
        put?: never;
        /** Make or change a print profile, perhaps with a new logo */
        post: operations["PrintProfilesController_save"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/print-profiles/{profileId}/remove": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Remove a print profile */
        post: operations["PrintProfilesController_remove"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/pairings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A screen asks for a code to show */
        post: operations["OpenController_start"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/pairings/collect": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A screen asks whether its code has been entered. 404 once the code has expired */
        post: operations["OpenController_collect"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/public/{school}/display": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The public view, if the school has switched it on. It names nobody */
        get: operations["OpenController_publicView"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/calendars/{school}/{file}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A calendar feed. Its address is the secret */
        get: operations["OpenController_calendar"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/overtime/{month}/statement": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A month's statement as a file. Everyone's PDF has the sums, then a sheet for each teacher */
        get: operations["StatementsController_statement"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/rosters": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The duty rosters: drafts, then the others, latest first */
        get: operations["RostersController_list"];
        put?: never;
        /** Start a roster as a draft */
        post: operations["RostersController_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/rosters/{rosterId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A roster's posts and duties, and the teachers' minutes */
        get: operations["RostersController_board"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Rename a roster, publish it for a range of dates, or make it a draft */
        patch: operations["RostersController_change"];
        trace?: never;
    };
    "/api/schools/{schoolId}/rosters/{rosterId}/remove": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Remove a roster. Past days keep their duties */
        post: operations["RostersController_remove"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/rosters/{rosterId}/candidates": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The teachers for a post, best first, with the reasons */
        get: operations["RostersController_candidates"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/rosters/{rosterId}/duties": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Add and remove duties by hand. Those that are added are pinned */
        post: operations["RostersController_edit"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/rosters/{rosterId}/duties/{dutyId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Pin a duty, or leave it to proposals */
        patch: operations["RostersController_pin"];
        trace?: never;
    };
    "/api/schools/{schoolId}/rosters/{rosterId}/proposal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Propose the best roster around the pinned duties. Nothing is stored */
        get: operations["RostersController_proposal"];
        put?: never;
        /** Accept a proposal's `add` and `remove` */
        post: operations["RostersController_accept"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/duties/set-up": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The places, each teacher's terms, and the school's rules for duties */
        get: operations["DutySetUpController_setUp"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/duties/places": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Add, change and remove places and stand-by rotas. Their duties go with them */
        post: operations["DutySetUpController_places"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/duties/teachers/{teacherId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Change a teacher's weight, limits or wishes */
        patch: operations["DutySetUpController_profile"];
        trace?: never;
    };
    "/api/schools/{schoolId}/duties/settings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Change the school's limits and points for duties */
        patch: operations["DutySetUpController_settings"];
        trace?: never;
    };
    "/api/schools/{schoolId}/pupils": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** All pupils by name, with their groups and choices */
        get: operations["PupilsController_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/pupils/edits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Add, change and remove pupils with their choices, all at once */
        post: operations["PupilsController_edit"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/pupils/{pupilId}/timetable": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A pupil's week: the lessons of their class, parts and option courses */
        get: operations["PupilsController_timetable"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/options/years": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The years whose pupils choose options */
        get: operations["OptionYearsController_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/options/years/edits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Add, change and remove years with their sizes and rules */
        post: operations["OptionYearsController_edit"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/options/years/{yearId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A year's demand, course × block board, seats and unmet choices */
        get: operations["OptionYearsController_board"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/options/years/{yearId}/counts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Set how many courses each subject has */
        post: operations["OptionYearsController_counts"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/options/years/{yearId}/proposal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Search for a blocking. Stores nothing */
        post: operations["OptionYearsController_propose"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/options/years/{yearId}/blocking": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Accept a proposed blocking */
        post: operations["OptionYearsController_accept"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/options/years/{yearId}/choices": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Replace or drop one of a pupil's choices, and seat the pupil */
        post: operations["OptionYearsController_choose"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/options/years/{yearId}/timetable": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Make courses, groups and couplings of the blocking, or bring them up to date */
        post: operations["OptionYearsController_timetable"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/options/blocks/edits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Add, change and remove blocks, all at once */
        post: operations["OptionCoursesController_blocks"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/options/courses/edits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Add, change, lock and dissolve option courses, all at once */
        post: operations["OptionCoursesController_courses"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/options/moves": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Move a course to another block. Pupils for whom it clashes change courses */
        post: operations["OptionCoursesController_move"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/options/seats": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Put a pupil into a course, pin them there, or take them out */
        post: operations["OptionCoursesController_seat"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/bands": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Bands of several years in rows, with the teachers that each row has twice */
        get: operations["BandsController_read"];
        put?: never;
        /** Set the grid's columns and rows, and move, repeat, pin or set aside its bands */
        post: operations["BandsController_arrange"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/bands/proposal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Search for rows that share no teacher, keeping pins. Stores nothing */
        post: operations["BandsController_propose"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/bands/placements": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Place the bands of a row in slots that are free for all of them */
        post: operations["BandsController_place"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/exams": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** All exams with their faults, the seasons, exam-free dates and rules */
        get: operations["ExamsController_overview"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/exams/load": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Each class's exams, by day and by week */
        get: operations["ExamsController_load"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/exams/edits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Add, change, move and remove exams, all at once */
        post: operations["ExamsController_edit"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/exams/for-courses": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Add one exam for each of these courses */
        post: operations["ExamsController_forCourses"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/exams/together": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Make exams start together, or no longer */
        post: operations["ExamsController_together"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/exams/proposal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Search for times and rooms for a season's exams. It stores nothing */
        post: operations["ExamsController_propose"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/exams/placements": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Give exams their times and rooms, as a proposal lists them */
        post: operations["ExamsController_place"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/exams/tests/lessons": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The caller's coming lessons, with what stands against a test in each */
        get: operations["ClassTestsController_lessons"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/exams/tests": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Set a test in one of the caller's own lessons */
        post: operations["ClassTestsController_set"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/exams/tests/{examId}/withdraw": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Withdraw a coming test of the caller's own */
        post: operations["ClassTestsController_withdraw"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/exams/invigilation": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Who invigilates where, and each teacher's target for these dates */
        get: operations["InvigilationController_plan"];
        put?: never;
        /** Assign and remove invigilators, all at once */
        post: operations["InvigilationController_assign"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/exams/invigilation/choices": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Who could invigilate a room in a period, best first, and why */
        get: operations["InvigilationController_choices"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/exams/invigilation/proposal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The best invigilators for these dates. It stores nothing */
        get: operations["InvigilationController_proposal"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/exams/invigilation/course-teachers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** In one period, send every course teacher to their own exam */
        post: operations["InvigilationController_courseTeachers"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/exams/invigilation/headcount": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Set how many invigilators one room needs in one period */
        post: operations["InvigilationController_headcount"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/exams/seasons/edits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Add, change and remove exam seasons */
        post: operations["ExamSettingsController_seasons"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/exams/bans/edits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Add, change and remove dates on which no exam may be set */
        post: operations["ExamSettingsController_bans"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/exams/rules": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Change the limits, the notice, or how invigilators are chosen */
        post: operations["ExamSettingsController_rules"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/exams/extra-time": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The pupils who have extra time */
        get: operations["ExamSettingsController_extraTimes"];
        put?: never;
        /** Set a pupil's extra time in all exams */
        post: operations["ExamSettingsController_extraTime"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/meetings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The meetings from a date on */
        get: operations["MeetingsController_list"];
        put?: never;
        /** Book a meeting */
        post: operations["MeetingsController_book"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/meetings/{meetingId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Move a meeting, or change who takes part */
        patch: operations["MeetingsController_change"];
        trace?: never;
    };
    "/api/schools/{schoolId}/meetings/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Cancel meetings */
        post: operations["MeetingsController_cancel"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/meetings/free-times": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Find when teachers, groups and rooms are all free. Nothing is stored */
        post: operations["MeetingsController_free"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/meetings/councils/proposal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Pack class councils into the fewest sittings. Nothing is stored */
        post: operations["MeetingsController_propose"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/meetings/councils": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Book a round of class councils */
        post: operations["MeetingsController_councils"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/staffing": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Curricula, contracts, reductions, weights, wishes and terms */
        get: operations["StaffingTablesController_read"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/staffing/settings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Set the full post, the evening, and how balances are carried */
        post: operations["StaffingTablesController_settings"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/staffing/curriculum/edits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Edit the years' curricula */
        post: operations["StaffingTablesController_curriculum"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/staffing/classes/edits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Edit classes' years, tracks and weights */
        post: operations["StaffingTablesController_classes"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/staffing/subjects/edits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Edit subjects' weights and rotations */
        post: operations["StaffingTablesController_subjects"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/staffing/posts/edits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Edit teachers' own full posts */
        post: operations["StaffingTablesController_posts"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/staffing/part-time/edits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Edit part-time contracts, which are the shares that overtime goes by */
        post: operations["StaffingTablesController_partTime"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/staffing/adjustments/edits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Edit additions, reductions and carried balances */
        post: operations["StaffingTablesController_adjustments"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/staffing/quotas/edits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Edit quotas of reductions */
        post: operations["StaffingTablesController_quotas"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/staffing/levels/edits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Edit the years that teachers are qualified for */
        post: operations["StaffingTablesController_levels"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/staffing/wishes/edits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Edit teachers' wishes */
        post: operations["StaffingTablesController_wishes"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/staffing/terms/edits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Edit terms */
        post: operations["StaffingTablesController_terms"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/staffing/accounts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Each teacher's target, teaching and balance in a term */
        get: operations["AccountsController_accounts"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/staffing/terms/{termId}/consolidate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Store the accounts of a term and of those before it, and lock them */
        post: operations["AccountsController_consolidate"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/staffing/matrix": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Target against actual by class and subject, and who teaches what */
        get: operations["MatrixController_matrix"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/staffing/candidates": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Who could teach a part of the matrix, best first */
        get: operations["MatrixController_candidates"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/staffing/curriculum/generate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Add the courses that the curricula ask for and classes lack */
        post: operations["MatrixController_generate"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/staffing/curriculum/derive": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Give each year that has no curriculum one from its classes' courses */
        post: operations["MatrixController_curriculum"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/staffing/qualifications/derive": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Qualify teachers for the subjects that they teach */
        post: operations["MatrixController_qualifications"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/staffing/assignments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Set the teachers of courses, or accept a proposal */
        post: operations["MatrixController_assign"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/staffing/assignments/below": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Give a subject, a year or a class to a teacher */
        post: operations["MatrixController_below"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/staffing/assignments/lock": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Lock or unlock the teachers of courses */
        post: operations["MatrixController_lock"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/staffing/proposal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Find teachers for open courses. It stores nothing */
        post: operations["ProposalsController_propose"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/staffing/misfits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The staffed courses that do not fit a timetable */
        get: operations["ProposalsController_misfits"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/staffing/exchanges": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Exchanges of teachers that make a course fit, and leave loads equal */
        get: operations["ProposalsController_exchanges"];
        put?: never;
        /** Exchange teachers and move lessons, in one step */
        post: operations["ProposalsController_exchange"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/bookings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Search the lessons and rooms that are booked in the calendar */
        get: operations["BookingCalendarController_search"];
        put?: never;
        /** Book a lesson or a room on a date, or a series of them */
        post: operations["BookingsController_book"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/bookings/change": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Change the details of bookings */
        post: operations["BookingsController_change"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/bookings/move": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Move bookings by days and periods */
        post: operations["BookingsController_move"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/bookings/copy": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Copy bookings to other days or weeks */
        post: operations["BookingsController_copy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/bookings/replace": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Replace a teacher, group, room, subject or text in bookings */
        post: operations["BookingsController_replace"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/bookings/remove": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Remove bookings */
        post: operations["BookingsController_remove"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/bookings/own": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Book a room for which the caller is named. It cannot be forced */
        post: operations["BookingsController_bookOwn"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/bookings/own/remove": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Cancel rooms that the caller booked */
        post: operations["BookingsController_removeOwn"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/bookings/calendar": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** All that a teacher, group, room or subject has on some dates */
        get: operations["BookingCalendarController_calendar"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/bookings/clashes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The bookings that clash with weekly lessons, or would if a timetable were published */
        get: operations["BookingCalendarController_clashes"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/bookings/busy": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The teachers, groups and rooms that cannot be had at a time, and why */
        get: operations["BookingCalendarController_busy"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/bookings/scope": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The caller's departments and rooms */
        get: operations["BookingCalendarController_scope"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/bookings/presence": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** When groups and teachers are present */
        get: operations["PresenceController_list"];
        put?: never;
        /** Enter a time in which groups or teachers are present, or are not */
        post: operations["PresenceController_add"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/bookings/presence/copy": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Give others a group's or teacher's entries */
        post: operations["PresenceController_copy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/bookings/presence/{id}/remove": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Remove an entry */
        post: operations["PresenceController_remove"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/rights": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Departments, and the rooms that only named people may book */
        get: operations["RightsController_read"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/rights/departments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Add or change a department */
        post: operations["RightsController_save"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/rights/departments/{id}/remove": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Remove a department. Planners who are in no other may then edit everything */
        post: operations["RightsController_remove"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/rights/rooms": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Name the people who may book a room */
        post: operations["RightsController_name"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/college/reports/{kind}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Hours and cost, targets, two cohorts, or lessons by any columns */
        get: operations["CollegeReportsController_table"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/college/occupancy": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** How much rooms, classes or teachers are taken */
        get: operations["CollegeReportsController_occupancy"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/college/saved": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The caller's saved reports, and those that others share */
        get: operations["CollegeReportsController_saved"];
        put?: never;
        /** Save a report's query under a name */
        post: operations["CollegeReportsController_save"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/college/saved/{id}/remove": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Remove a saved report */
        post: operations["CollegeReportsController_remove"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/college/terms": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Lecturers' rates and targets, and subjects' targets */
        get: operations["CollegeTermsController_read"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/college/terms/lecturers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Set a lecturer's rate and targets from a date on */
        post: operations["CollegeTermsController_lecturer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/college/terms/lecturers/{id}/remove": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Remove a lecturer's terms */
        post: operations["CollegeTermsController_removeLecturer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/college/terms/subjects": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Set the hours of a subject that a group is to get */
        post: operations["CollegeTermsController_subject"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/college/terms/subjects/{id}/remove": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Remove a subject's target */
        post: operations["CollegeTermsController_removeSubject"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/college/own-pay": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Whether you are paid by the hour */
        get: operations["PayController_own"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/college/own-pay/{month}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Your own statement for a month, if you have one */
        get: operations["PayController_ownMonth"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/college/pay/{month}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** What each lecturer is paid for a month. A closed month's never changes */
        get: operations["PayController_month"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/semesters": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The semesters, latest first */
        get: operations["SemesterController_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/semesters/edits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Add, change and remove semesters. A removed one takes its modules with it */
        post: operations["SemesterController_edit"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/semesters/{semesterId}/board": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A semester's modules, with the week of each activity */
        get: operations["SemesterController_board"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/semesters/{semesterId}/loads": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The weekly hours of each group and teacher, against their limits */
        get: operations["SemesterController_loads"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/semesters/{semesterId}/spreading": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Propose a week for every activity. Nothing is stored */
        post: operations["SemesterController_spreading"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/modules/edits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Add, change and remove modules with their activities, all at once */
        post: operations["SemesterController_editModules"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/modules/placings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Give activities exactly these weeks, such as those of a spreading */
        post: operations["SemesterController_place"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/modules/{moduleId}/shifts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Move a run of activities to another week. The others keep their order */
        post: operations["SemesterController_shift"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/study-paths": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The study paths, with their subjects */
        get: operations["PathsController_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/study-paths/edits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Add, change and remove study paths, all at once */
        post: operations["PathsController_edit"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/timetables/{timetableId}/path-figures": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The study paths' daily load, congestion and car-pooling */
        get: operations["PathsController_figures"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/new-year": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A suggestion for the new year, and the years begun so far */
        get: operations["RolloverController_read"];
        put?: never;
        /** Close the old year and begin the new one, in one step that can be undone */
        post: operations["RolloverController_begin"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/new-year/preview": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** What beginning the year would do. It stores nothing */
        post: operations["RolloverController_preview"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/new-year/plan": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The plan for a year that has yet to begin. Within a plan, that plan */
        get: operations["PlansController_read"];
        put?: never;
        /** Begin to plan the next year. The id in the answer serves as a schoolId */
        post: operations["PlansController_begin"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/new-year/plan/switch": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Close the plan, or open it again */
        post: operations["PlansController_setOpen"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/new-year/plan/preview": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** What taking the plan over would do. It stores nothing */
        post: operations["PlansController_preview"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/new-year/plan/take-over": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Close the old year and begin the new one as planned. It can be undone */
        post: operations["PlansController_takeOver"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/print/exams/rooms": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The exam plan: what is written when, and in which rooms */
        get: operations["ExamPrintController_rooms"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/print/exams/seats": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** For each room and sitting, who has which seat, with space to sign */
        get: operations["ExamPrintController_seats"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/print/exams/invigilation": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The invigilation plan, by time and by teacher */
        get: operations["ExamPrintController_invigilation"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/print/rosters/{rosterId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A roster's break duties and stand-by, by place and by teacher */
        get: operations["RosterPrintController_roster"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/print/pupils": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Pupils' own timetables, one to a page */
        get: operations["OptionsPapersController_pupils"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/print/options": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A year's blocks, course lists, or pupils who must choose again */
        get: operations["OptionsPapersController_options"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/semesters/{semesterId}/file": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A semester's modules × weeks as a LaTeX document or a spreadsheet */
        get: operations["BoardFileController_file"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/import/preview": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Read a file and say what importing it would change. Stores nothing */
        post: operations["ImportController_preview"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/import": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Bring the school in line with a file, as one commit */
        post: operations["ImportController_apply"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The school as a file for Untis, aSc, FET or a spreadsheet */
        get: operations["ExportController_download"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/export/preview": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Say what an export would consist of, and what its format cannot hold */
        get: operations["ExportController_preview"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/import/template": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** An empty table with the headers that an import knows */
        get: operations["ExportController_template"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/schools/{schoolId}/timetables/{timetableId}/room": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The name of a timetable's Yjs room */
        get: operations["RoomsController_grid"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        HealthDto: {
            /** @enum {string} */
            status: "ok";
        };
        RivalDto: {
            revision: number;
            by: string;
            at: string;
            summary: string;
        };
        ProblemDto: {
            status: number;
            /** @description Stable, for programs. */
            code: string;
            /** @description For people, in the language of `Accept-Language`. */
            message: string;
            /** @description The input at fault, such as `moves.0.to`. */
            field?: string;
            /** @description The command would pass with `force`. */
            forceable?: boolean;
            /** @description The edit that stands in the way. */
            conflict?: components["schemas"]["RivalDto"];
        };
        PasswordSignInDto: {
            username: string;
            /** @description up to 200 characters */
            password: string;
        };
        LinkSignInDto: {
            /** @description The part of the link after #. */
            secret: string;
        };
        SchoolAccessDto: {
            id: string;
            name: string;
            /** @enum {string} */
            role: "admin" | "planner" | "teacher" | "viewer" | "display";
            permissions: ("display.read" | "timetable.read" | "notes.read" | "overtime.read" | "cover.confirm" | "absence.report" | "exams.read" | "exams.book" | "duties.read" | "bookings.read" | "rooms.book" | "school.edit" | "school.import" | "drafts.read" | "timetable.edit" | "solver.run" | "cover.read" | "cover.edit" | "overtime.readAll" | "history.read" | "history.revert" | "notes.edit" | "school.export" | "statistics.read" | "overtime.edit" | "publishing.manage" | "presence.share" | "exams.edit" | "duties.edit" | "bookings.edit" | "meetings.edit" | "staffing.read" | "staffing.edit" | "pupils.read" | "pupils.edit" | "options.edit" | "semester.edit" | "college.read" | "college.edit" | "year.advance" | "access.manage" | "privacy.manage")[];
        };
        SessionDto: {
            actor: string;
            name: string;
            /** @description Null for a token. */
            username: string | null;
            operator: boolean;
            /** @description They have no way to sign in again yet. */
            needsPassword: boolean;
            hasPassword: boolean;
            /** @description They can sign in through the OpenID provider. */
            connected: boolean;
            schools: components["schemas"]["SchoolAccessDto"][];
        };
        AccountChangeDto: {
            /** @description the present password, if the account has one */
            currentPassword?: string;
            /** @description 2 to 100 letters, digits or . _ @ + - */
            username: string;
            name: string;
            /** @description 10 to 200 characters */
            password?: string;
        };
        SignInOptionsDto: {
            /** @description The name of the OpenID provider. */
            provider: string | null;
        };
        ConfirmationDto: {
            /** @description the present password, if the account has one */
            currentPassword?: string;
        };
        ProviderDto: {
            /** @description Where to send the browser. */
            url: string;
        };
        MemberDto: {
            accountId: string;
            username: string;
            name: string;
            /** @enum {string} */
            role: "admin" | "planner" | "teacher" | "viewer";
            teacherId: string | null;
            /** @description They have neither a password nor a provider yet. */
            invited: boolean;
            /** @description The path of a one-time sign-in link. Shown only once. */
            link?: string;
        };
        NewMemberDto: {
            /** @enum {string} */
            role: "admin" | "planner" | "teacher" | "viewer";
            /** @description Whose overtime they may see. */
            teacherId?: string | null;
            /** @description 2 to 100 letters, digits or . _ @ + - */
            username: string;
            /** @description Given, a new account is made. Left out, an existing one is added. */
            name?: string;
        };
        RoleDto: {
            /** @enum {string} */
            role: "admin" | "planner" | "teacher" | "viewer";
            /** @description Whose overtime they may see. */
            teacherId?: string | null;
        };
        TokenDto: {
            id: string;
            name: string;
            /** @enum {string} */
            role: "planner" | "viewer" | "display";
            createdAt: string;
            /** @description Shown only once. */
            secret?: string;
        };
        NewTokenDto: {
            name: string;
            /** @enum {string} */
            role: "planner" | "viewer" | "display";
        };
        NewSchoolDto: {
            /** @description Sending it again returns the same school. */
            commandId?: string;
            name: string;
            /** @description Such as Europe/Berlin. */
            timeZone: string;
        };
        ReceiptDto: {
            /** @description The commit's revision, or the school's if there was nothing to change. */
            revision: number;
            changed: boolean;
            /** @description The command id was known, and this is its first result. */
            repeated: boolean;
            /** @description The id of what the command created. */
            id?: string;
        };
        BellDto: {
            /** @description a time like 08:00 */
            start: string;
            /** @description a time like 08:00 */
            end: string;
        };
        DayDto: {
            name: string;
            /** @description Null for the usual bells. */
            bells: components["schemas"]["BellDto"][] | null;
        };
        PeriodDto: {
            /** @description a time like 08:00 */
            start: string;
            /** @description a time like 08:00 */
            end: string;
            name: string;
            breakAfter: boolean;
        };
        GridDto: {
            /** @description 1 is Monday. */
            weekdays: number[];
            days: components["schemas"]["DayDto"][];
            periods: components["schemas"]["PeriodDto"][];
            /** @description How many periods of a fine grid make a full one. */
            parts?: number;
        };
        OverrideDto: {
            /** Format: date */
            date: string;
            /** @description 0 is week A. Counting goes on from there. */
            week: number;
        };
        RotationDto: {
            /**
             * Format: date
             * @description Any date in a week A.
             */
            anchor: string;
            length: number;
            overrides: components["schemas"]["OverrideDto"][];
        };
        YearDto: {
            /** Format: date */
            from: string;
            /** Format: date */
            to: string;
        };
        HolidayDto: {
            id: string;
            name: string;
            from: string;
            to: string;
        };
        TeacherDto: {
            id: string;
            code: string;
            name: string;
            /** @description Rooms, best first. */
            roomWishes: string[];
            roomType: string | null;
            subjectIds: string[];
            /** @description Shown with `school.edit`. */
            email?: string;
        };
        PartOfDto: {
            classId: string;
            division: string;
        };
        GroupDto: {
            id: string;
            code: string;
            name: string;
            /** @description Rooms, best first. */
            roomWishes: string[];
            roomType: string | null;
            /** @enum {string} */
            kind: "year" | "class" | "part" | "option";
            size: number | null;
            includes: string[];
            partOf: components["schemas"]["PartOfDto"] | null;
            /** @description Of a class whose pupils take options: each set of groups that some pupil attends. */
            combinations?: string[][];
        };
        SubjectDto: {
            id: string;
            code: string;
            name: string;
            /** @description Rooms, best first. */
            roomWishes: string[];
            roomType: string | null;
        };
        TravelDto: {
            buildingId: string;
            minutes: number;
        };
        BuildingDto: {
            id: string;
            code: string;
            name: string;
            travel: components["schemas"]["TravelDto"][];
        };
        RoomDto: {
            id: string;
            code: string;
            name: string;
            capacity: number | null;
            buildingId: string | null;
            type: string | null;
        };
        SchoolDto: {
            id: string;
            revision: number;
            name: string;
            timeZone: string;
            /** @description In the school's time zone. */
            today: string;
            grid: components["schemas"]["GridDto"];
            rotation: components["schemas"]["RotationDto"];
            year: components["schemas"]["YearDto"] | null;
            holidays: components["schemas"]["HolidayDto"][];
            teachers: components["schemas"]["TeacherDto"][];
            groups: components["schemas"]["GroupDto"][];
            subjects: components["schemas"]["SubjectDto"][];
            buildings: components["schemas"]["BuildingDto"][];
            rooms: components["schemas"]["RoomDto"][];
        };
        SettingValuesDto: {
            /** @description a name of up to 200 characters */
            name?: string;
            /** @description a time zone such as Europe/Berlin */
            timeZone?: string;
            rotation?: components["schemas"]["RotationDto"];
            year?: components["schemas"]["YearDto"] | null;
            grid?: components["schemas"]["GridDto"];
        };
        SettingsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description a name of up to 200 characters */
            name?: string;
            /** @description a time zone such as Europe/Berlin */
            timeZone?: string;
            rotation?: components["schemas"]["RotationDto"];
            year?: components["schemas"]["YearDto"] | null;
            grid?: components["schemas"]["GridDto"];
            /** @description What the sender saw. If it has changed since, the edit is refused. */
            seen?: components["schemas"]["SettingValuesDto"];
        };
        NewHolidayDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            name: string;
            /** Format: date */
            from: string;
            /** Format: date */
            to: string;
        };
        CommandDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
        };
        SubjectFieldsDto: {
            /** @description Required when adding, and unique in its table. */
            code?: string;
            name?: string;
            /** @description Rooms, best first. */
            roomWishes?: string[];
            roomType?: string | null;
        };
        SubjectChangeDto: {
            id: string;
            /** @description What the sender saw in each field of `to`. */
            from: components["schemas"]["SubjectFieldsDto"];
            to: components["schemas"]["SubjectFieldsDto"];
        };
        SubjectEditsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            add?: components["schemas"]["SubjectFieldsDto"][];
            change?: components["schemas"]["SubjectChangeDto"][];
            remove?: string[];
        };
        BuildingFieldsDto: {
            /** @description Required when adding, and unique in its table. */
            code?: string;
            name?: string;
            travel?: components["schemas"]["TravelDto"][];
        };
        BuildingChangeDto: {
            id: string;
            /** @description What the sender saw in each field of `to`. */
            from: components["schemas"]["BuildingFieldsDto"];
            to: components["schemas"]["BuildingFieldsDto"];
        };
        BuildingEditsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            add?: components["schemas"]["BuildingFieldsDto"][];
            change?: components["schemas"]["BuildingChangeDto"][];
            remove?: string[];
        };
        RoomFieldsDto: {
            /** @description Required when adding, and unique in its table. */
            code?: string;
            name?: string;
            capacity?: number | null;
            buildingId?: string | null;
            type?: string | null;
        };
        RoomChangeDto: {
            id: string;
            /** @description What the sender saw in each field of `to`. */
            from: components["schemas"]["RoomFieldsDto"];
            to: components["schemas"]["RoomFieldsDto"];
        };
        RoomEditsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            add?: components["schemas"]["RoomFieldsDto"][];
            change?: components["schemas"]["RoomChangeDto"][];
            remove?: string[];
        };
        TeacherFieldsDto: {
            /** @description Required when adding, and unique in its table. */
            code?: string;
            name?: string;
            /** @description Rooms, best first. */
            roomWishes?: string[];
            roomType?: string | null;
            /** @description one mail address, or empty */
            email?: string;
            subjectIds?: string[];
        };
        TeacherChangeDto: {
            id: string;
            /** @description What the sender saw in each field of `to`. */
            from: components["schemas"]["TeacherFieldsDto"];
            to: components["schemas"]["TeacherFieldsDto"];
        };
        TeacherEditsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            add?: components["schemas"]["TeacherFieldsDto"][];
            change?: components["schemas"]["TeacherChangeDto"][];
            remove?: string[];
        };
        GroupFieldsDto: {
            /** @description Required when adding, and unique in its table. */
            code?: string;
            name?: string;
            /** @description Rooms, best first. */
            roomWishes?: string[];
            roomType?: string | null;
            /** @enum {string} */
            kind?: "year" | "class" | "part" | "option";
            size?: number | null;
            includes?: string[];
            partOf?: components["schemas"]["PartOfDto"] | null;
        };
        GroupChangeDto: {
            id: string;
            /** @description What the sender saw in each field of `to`. */
            from: components["schemas"]["GroupFieldsDto"];
            to: components["schemas"]["GroupFieldsDto"];
        };
        GroupEditsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            add?: components["schemas"]["GroupFieldsDto"][];
            change?: components["schemas"]["GroupChangeDto"][];
            remove?: string[];
        };
        DivisionDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            classIds: string[];
            /** @description Such as "languages". */
            division: string;
            /** @description a name of up to 60 characters */
            parts: string[];
        };
        WeeksDto: {
            /** @enum {string} */
            kind: "every" | "rotation" | "set";
            /** @description Of a rotation. */
            length?: number;
            /** @description Of a rotation; 0 is week A. */
            weeks?: number[];
            /** @description Of a set: a date in each week. */
            dates?: string[];
        };
        SplitDto: {
            lengths: number[];
        };
        CourseDto: {
            id: string;
            subjectId: string;
            teacherIds: string[];
            groupIds: string[];
            /** @description The classes that have pupils in it. */
            classIds: string[];
            tags: string[];
            weeks: components["schemas"]["WeeksDto"];
            /** @description Empty without `drafts.read`. */
            observerIds: string[];
            /** @description The lengths of its lessons. */
            split: number[];
            /** @description Splits that the solver may use instead. */
            otherSplits: components["schemas"]["SplitDto"][];
            /** @description Teachers of whom the solver may choose one. */
            teacherPool: string[];
            poolByLesson: boolean;
            anyWeek: boolean;
            roomWishes: string[];
            roomType: string | null;
            /** @description The rooms that it may use, with those that it inherits. */
            roomIds: string[];
            size: number | null;
            /** @description What one period counts for, as a decimal. */
            value: string;
        };
        LessonDto: {
            id: string;
            courseId: string;
            length: number;
            position: number;
            /** @description Its id in the file that it came from. */
            ref: string | null;
        };
        CouplingPartDto: {
            lessonId: string;
            /** @description Periods after the coupling's start. */
            offset: number;
        };
        CouplingDto: {
            id: string;
            parts: components["schemas"]["CouplingPartDto"][];
        };
        HandoverDto: {
            id: string;
            leaverId: string;
            successorId: string;
            courseIds: string[];
            /** @description The day on which it was entered. */
            since: string;
            /** @description The successor's first day. */
            from: string;
        };
        CoursesDto: {
            courses: components["schemas"]["CourseDto"][];
            lessons: components["schemas"]["LessonDto"][];
            couplings: components["schemas"]["CouplingDto"][];
            /** @description Its courses name the successor even before a handover takes place. */
            handovers: components["schemas"]["HandoverDto"][];
        };
        CourseFieldsDto: {
            /** @description Required when adding. */
            subjectId?: string;
            teacherIds?: string[];
            observerIds?: string[];
            groupIds?: string[];
            /** @description a tag of up to 300 characters */
            tags?: string[];
            weeks?: components["schemas"]["WeeksDto"];
            /** @description Rooms, best first. */
            roomWishes?: string[];
            roomType?: string | null;
            size?: number | null;
            /** @description a decimal such as 0.5 */
            value?: string;
            /** @description The lengths of its lessons. */
            split?: number[];
            /** @description Splits that the solver may use instead. */
            otherSplits?: components["schemas"]["SplitDto"][];
            /** @description Teachers of whom the solver may choose one. */
            teacherPool?: string[];
            /** @description The solver may choose from the pool for each lesson. */
            poolByLesson?: boolean;
            /** @description The solver may move it to other weeks of its rotation. */
            anyWeek?: boolean;
        };
        CourseChangeDto: {
            id: string;
            /** @description What the sender saw in each field of `to`. */
            from: components["schemas"]["CourseFieldsDto"];
            to: components["schemas"]["CourseFieldsDto"];
        };
        CourseEditsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            add?: components["schemas"]["CourseFieldsDto"][];
            change?: components["schemas"]["CourseChangeDto"][];
            remove?: string[];
        };
        CourseCopyDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            fromClassId: string;
            toClassIds: string[];
            withTeachers: boolean;
        };
        NewHandoverDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            leaverId: string;
            successorId: string;
            courseIds: string[];
            /**
             * Format: date
             * @description The successor's first day.
             */
            from: string;
        };
        HandoverDateDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /**
             * Format: date
             * @description The day that the sender saw.
             */
            from: string;
            /** Format: date */
            to: string;
        };
        CouplingFieldsDto: {
            parts?: components["schemas"]["CouplingPartDto"][];
        };
        CouplingChangeDto: {
            id: string;
            /** @description What the sender saw in each field of `to`. */
            from: components["schemas"]["CouplingFieldsDto"];
            to: components["schemas"]["CouplingFieldsDto"];
        };
        CouplingEditsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            add?: components["schemas"]["CouplingFieldsDto"][];
            change?: components["schemas"]["CouplingChangeDto"][];
            remove?: string[];
        };
        WhomDto: {
            /** @enum {string} */
            type: "teachers" | "groups" | "rooms";
            /** @description Null is all of them. */
            ids: string[] | null;
            except?: string[];
        };
        LessonSelectorDto: {
            ids?: string[];
            teacherId?: string;
            groupId?: string;
            subjectId?: string;
            /** @description Any of these subjects. */
            subjectIds?: string[];
            tag?: string;
            exceptTag?: string;
            length?: number;
            /** @description The place in the course's split, from 0. */
            position?: number;
            /** @description Judges the lessons of each course by themselves. */
            perCourse?: boolean;
            /** @description Judges the lessons of each subject by themselves. */
            perSubject?: boolean;
            /** @description Judges the lessons of each teacher or class in `whom` by themselves. */
            perPerson?: boolean;
            /** @description The periods of all lessons of the course. */
            coursePeriods?: number;
            /** @description True for parts of classes and option groups, false for the others. */
            divided?: boolean;
            /** @description Lessons that run in this week of the rotation, from 0. */
            rotationWeek?: number;
        };
        RuleDto: {
            id: string;
            kind: string;
            sentence: string;
            whom: components["schemas"]["WhomDto"] | null;
            lessons: components["schemas"]["LessonSelectorDto"];
            params: {
                [key: string]: unknown;
            };
            /** @description Null if the rule is hard. */
            weight: number | null;
            /** @enum {string} */
            strictness?: "low" | "normal" | "high" | "always";
            enabled: boolean;
        };
        UnsupportedRuleDto: {
            name: string;
            count: number;
            hard: boolean;
        };
        RulesDto: {
            rules: components["schemas"]["RuleDto"][];
            /** @description The rules that are switched on, but bind no lesson. */
            idleIds: string[];
            /** @description Imported rules that Belfry cannot apply. */
            unsupported: components["schemas"]["UnsupportedRuleDto"][];
        };
        RuleSummaryDto: {
            kind: string;
            /** @description The one rule's sentence, or the kind's title if there are several. */
            label: string;
            hard: number;
            soft: number;
        };
        RuleParamDto: {
            name: string;
            /** @description count, percent, flag, period, place, tag, slots, ranks, rooms or roomSets. */
            type: string;
            label: string;
        };
        RuleKindDto: {
            name: string;
            title: string;
            topic: string;
            /** @description What it asks with the usual parameters. */
            example: string;
            /** @description What costs the weight once. */
            breach: string;
            params: components["schemas"]["RuleParamDto"][];
            /** @description The parameters that a new rule starts with. */
            usual: {
                [key: string]: unknown;
            };
            whomTypes: ("teachers" | "groups" | "rooms")[];
            whomRequired: boolean;
            /** @description The flags of the selector that apply to it. */
            divisions: ("perCourse" | "perSubject" | "perPerson")[];
        };
        RuleFieldsDto: {
            /** @description Required when adding; see `rule-kinds`. */
            kind?: string;
            whom?: components["schemas"]["WhomDto"] | null;
            lessons?: components["schemas"]["LessonSelectorDto"];
            params?: {
                [key: string]: unknown;
            };
            /** @description Null is hard. */
            weight?: number | null;
            /**
             * @description How late a hard rule gives way, if the solver may relax rules.
             * @enum {string}
             */
            strictness?: "low" | "normal" | "high" | "always";
            enabled?: boolean;
        };
        RuleChangeDto: {
            id: string;
            /** @description What the sender saw in each field of `to`. */
            from: components["schemas"]["RuleFieldsDto"];
            to: components["schemas"]["RuleFieldsDto"];
        };
        RuleEditsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            add?: components["schemas"]["RuleFieldsDto"][];
            change?: components["schemas"]["RuleChangeDto"][];
            remove?: string[];
        };
        SlotDto: {
            day: number;
            period: number;
        };
        StrokeDto: {
            slot: components["schemas"]["SlotDto"];
            /**
             * @description What the sender saw.
             * @enum {string|null}
             */
            from: "blocked" | "reluctant" | "preferred" | null;
            /** @enum {string|null} */
            to: "blocked" | "reluctant" | "preferred" | null;
        };
        AvailabilityDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @enum {string} */
            type: "teachers" | "groups" | "rooms";
            id: string;
            strokes: components["schemas"]["StrokeDto"][];
        };
        ValidityDto: {
            /** Format: date */
            from: string;
            /**
             * Format: date
             * @description Null for "until another takes over".
             */
            until: string | null;
        };
        TimetableDto: {
            id: string;
            name: string;
            number: number;
            /** @description Null for a draft. */
            published: components["schemas"]["ValidityDto"] | null;
            /** @description It applies today. */
            inForce: boolean;
        };
        NewDraftDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            name: string;
            /** @description The timetable whose placements it starts with. */
            copyOf?: string;
        };
        PlacementDto: {
            lessonId: string;
            slot: components["schemas"]["SlotDto"] | null;
            roomIds: string[];
            timePinned: boolean;
            roomsPinned: boolean;
        };
        PlacementsDto: {
            revision: number;
            /** @description A lesson that is not listed is unplaced. */
            placements: components["schemas"]["PlacementDto"][];
        };
        MoveDto: {
            lessonId: string;
            /** @description Where the sender saw it; null for unplaced. */
            from: components["schemas"]["SlotDto"] | null;
            to: components["schemas"]["SlotDto"] | null;
            /** @description Left out, a free room is chosen. */
            roomIds?: string[];
            /** @description The rooms that the sender saw. */
            fromRoomIds?: string[];
        };
        MovesDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            moves: components["schemas"]["MoveDto"][];
        };
        PublicationDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description Null makes it a draft again. */
            validity: components["schemas"]["ValidityDto"] | null;
        };
        PinDto: {
            lessonId: string;
            /** @description Where the sender saw it. */
            at: components["schemas"]["SlotDto"] | null;
            timePinned?: boolean;
            roomsPinned?: boolean;
        };
        PinSetDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            pins: components["schemas"]["PinDto"][];
        };
        PeriodSwapDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            first: components["schemas"]["SlotDto"];
            second: components["schemas"]["SlotDto"];
            /** @description How many periods from each slot on; 1 if left out. */
            length?: number;
        };
        TimetableNameDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description The name that the sender saw. */
            from: string;
            to: string;
        };
        FaultDto: {
            /** @description Names this fault, to tolerate it. */
            key: string;
            /** @description By how much the rule is broken. */
            amount: number;
            /** @description Null for a rule that always holds. */
            ruleId: string | null;
            /** @enum {string} */
            severity: "red" | "yellow" | "green";
            message: string;
            /** @description The kind of rule. */
            kind: string;
            hard: boolean;
            cost: number;
            lessonIds: string[];
        };
        HintDto: {
            slot: components["schemas"]["SlotDto"];
            /** @description What moving there would add. A hard one means refusal. */
            faults: components["schemas"]["FaultDto"][];
            /** @description The change in soft cost. */
            cost: number;
            /** @description The lessons that would have to leave. */
            obstacleIds: string[];
        };
        ChainMoveDto: {
            lessonId: string;
            from: components["schemas"]["SlotDto"] | null;
            to: components["schemas"]["SlotDto"] | null;
            fromRoomIds: string[];
            roomIds: string[];
        };
        ChainDto: {
            /** @description Post these to `moves` to apply the chain. */
            moves: components["schemas"]["ChainMoveDto"][];
            /** @description How many lessons move, counting a coupling once. */
            steps: number;
            /** @description The change in soft cost. */
            cost: number;
            /** @description How many hard faults it removes. */
            mends: number;
        };
        FitDto: {
            lessonId: string;
            /** @description The soft faults that it would add. */
            faults: components["schemas"]["FaultDto"][];
            cost: number;
        };
        RoomOptionDto: {
            /** @description The room, followed by its real ones if it is virtual. */
            roomIds: string[];
            /** @description Its place among the lesson's wishes, from 1. */
            rank: number | null;
            faults: components["schemas"]["FaultDto"][];
            /** @description The lesson that is in it meanwhile. */
            holderId: string | null;
        };
        ToleratedDto: {
            key: string;
            label: string;
            lessonIds: string[];
        };
        VerdictDto: {
            /** @enum {string} */
            light: "red" | "yellow" | "green";
            tolerated: components["schemas"]["ToleratedDto"][];
            /** @description All lessons that take part in a hard fault. */
            faultyIds: string[];
            unplaced: number;
            hard: number;
            soft: number;
            cost: number;
            /** @description The worst 200. */
            faults: components["schemas"]["FaultDto"][];
        };
        ToleranceDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description a fault's key */
            key: string;
            /** @description The amount that the sender saw. */
            amount: number;
        };
        FaultKeyDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description a fault's key */
            key: string;
        };
        FiguresDto: {
            /** @enum {string} */
            type: "teachers" | "groups";
            id: string;
            code: string;
            periods: number;
            /** @description The periods of all weeks of the school's rotation together. */
            total: number;
            /** @description Placed periods less those owed. */
            balance: number;
            /** @description Open slots less the periods owed. */
            spare: number;
            days: number;
            gaps: number;
            /** @description Open periods before the first lesson of each day. */
            late: number;
            /** @description A class's attendance slots, if it has any, less those that it needs. */
            attendance: number | null;
        };
        LessonSpotDto: {
            slot: components["schemas"]["SlotDto"] | null;
            roomIds: string[];
        };
        LessonDifferenceDto: {
            lessonId: string;
            own: components["schemas"]["LessonSpotDto"];
            other: components["schemas"]["LessonSpotDto"];
        };
        TimetableComparisonDto: {
            /** @description Without its faults. */
            own: components["schemas"]["VerdictDto"];
            /** @description Without its faults. */
            other: components["schemas"]["VerdictDto"];
            differences: components["schemas"]["LessonDifferenceDto"][];
        };
        AttendanceDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            classIds: string[];
            /** @description True spreads their attendance slots afresh, and false removes them. */
            fixed: boolean;
        };
        RuleTextDto: {
            en: string;
            de: string;
        };
        RunningCostDto: {
            rule: components["schemas"]["RuleTextDto"];
            cost: number;
        };
        ProgressDto: {
            lessons: number;
            placed: number;
            /** @description Null while lessons are still being placed. */
            cost: number | null;
            /** @description The dearest rules, while it improves. */
            costs?: components["schemas"]["RunningCostDto"][];
        };
        CurvePointDto: {
            /** @description Since the start. */
            seconds: number;
            unplaced: number;
            cost: number | null;
        };
        RunDto: {
            id: string;
            timetableId: string;
            /** @description Of the snapshot that it works on. */
            revision: number;
            startedBy: string;
            startedAt: string;
            seconds: number;
            /** @enum {string} */
            status: "running" | "finished" | "accepted" | "interrupted" | "failed";
            progress: components["schemas"]["ProgressDto"];
            /** @description The best timetable over time, in up to 60 points. */
            curve: components["schemas"]["CurvePointDto"][];
        };
        ProposedMoveDto: {
            lessonId: string;
            name: string;
            /** @description Empty if unplaced. */
            from: string;
            to: string;
        };
        ChoiceDto: {
            courseId: string;
            name: string;
            /** @description Teachers, split and weeks. */
            from: string;
            to: string;
        };
        RuleCostDto: {
            /** @description What the rules counted here ask. */
            rule: string;
            current: number;
            proposed: number;
        };
        FailureReasonDto: {
            /**
             * @description Only `proof` means that no complete timetable exists.
             * @enum {string}
             */
            type: "proof" | "chosen" | "alone" | "relaxing" | "timeout";
            message: string;
            lessonIds: string[];
            ruleIds: string[];
        };
        UnplacedLessonDto: {
            lessonId: string;
            name: string;
            why: string | null;
        };
        EntryDto: {
            revision: number;
            at: string;
            by: string;
            /** @description What the commit did as a whole, where its lines do not say. */
            headline: string | null;
            /** @description The timetable whose lessons it placed, if the school has several. */
            timetable: string | null;
            /** @description A sentence for each of its first events about the topic. */
            lines: string[];
            /** @description How many more such events it has. */
            more: number;
            reason: string | null;
            forced: boolean;
            /** @description The revision that it takes back. */
            reverts: number | null;
            /** @description A later commit took it back. */
            reverted: boolean;
        };
        ReviewDto: {
            /** @description Pass as `seenRevision` to accept. */
            revision: number;
            /** @description How many lessons accepting would move. */
            moves: number;
            current: components["schemas"]["VerdictDto"];
            proposed: components["schemas"]["VerdictDto"];
            /** @description The first 50. */
            firstMoves: components["schemas"]["ProposedMoveDto"][];
            /** @description The courses that accepting would change. */
            choices: components["schemas"]["ChoiceDto"][];
            /** @description The names of other timetables in which those courses are placed. */
            alsoChanged: string[];
            costs: components["schemas"]["RuleCostDto"][];
            /** @description Why the result is incomplete, if it is. */
            reasons: components["schemas"]["FailureReasonDto"][];
            /** @description The first 30 lessons that found no place. */
            unplaced: components["schemas"]["UnplacedLessonDto"][];
            /** @description The latest 50 changes since the snapshot, newest first. */
            changesSince: components["schemas"]["EntryDto"][];
            changeCount: number;
        };
        SolverDto: {
            run: components["schemas"]["RunDto"] | null;
            /** @description Set while a result waits to be accepted. */
            review: components["schemas"]["ReviewDto"] | null;
        };
        NewRunDto: {
            timetableId: string;
            /** @description 30 if left out. */
            seconds?: number;
            seed?: number;
            /** @description Stop at the first complete timetable. */
            first?: boolean;
            /** @description With `groupIds`: move only the lessons of these. */
            teacherIds?: string[];
            groupIds?: string[];
            /** @description Move lessons only within these days, counted from 0. */
            days?: number[];
            /** @description Mend hard faults and place the unplaced, with as few moves as it can find. */
            repair?: boolean;
            /** @description Choose among the splits, teachers and weeks that courses offer. True if left out. */
            choose?: boolean;
            /** @description If it cannot finish otherwise, break the least strict hard rules. */
            relax?: boolean;
        };
        AcceptDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description From the review that the sender saw. */
            seenRevision: number;
        };
        NewAbsenceDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description On the first day, from 0. */
            fromPeriod?: number | null;
            /** @description On the last day, from 0. */
            toPeriod?: number | null;
            /** @description Only these periods of each day. */
            periods?: number[] | null;
            /** @description Repeats on these weekdays; 1 is Monday. */
            weekdays?: number[] | null;
            reasonId?: string | null;
            /** @description Out of the regular lessons, but present. */
            released?: boolean;
            /** @description The lessons that teachers lose by it count as minus. */
            counts?: boolean;
            /** @description Only planners see it. */
            note?: string;
            teacherId?: string;
            teacherIds?: string[];
            groupIds?: string[];
            roomIds?: string[];
            wholeSchool?: boolean;
            /** Format: date */
            from: string;
            /** Format: date */
            to: string;
        };
        AbsenceChangeDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description On the first day, from 0. */
            fromPeriod?: number | null;
            /** @description On the last day, from 0. */
            toPeriod?: number | null;
            /** @description Only these periods of each day. */
            periods?: number[] | null;
            /** @description Repeats on these weekdays; 1 is Monday. */
            weekdays?: number[] | null;
            reasonId?: string | null;
            /** @description Out of the regular lessons, but present. */
            released?: boolean;
            /** @description The lessons that teachers lose by it count as minus. */
            counts?: boolean;
            /** @description Only planners see it. */
            note?: string;
            /** Format: date */
            from?: string;
            /** Format: date */
            to?: string;
        };
        AbsenceDto: {
            id: string;
            /** @enum {string} */
            kind: "teacher" | "group" | "room" | "school";
            whoId: string | null;
            who: string;
            when: string;
            from: string;
            fromPeriod: number | null;
            to: string;
            toPeriod: number | null;
            periods: number[] | null;
            weekdays: number[] | null;
            reasonId: string | null;
            reason: string | null;
            released: boolean;
            counts: boolean;
            note: string | null;
        };
        DayRowDto: {
            period: number;
            periodName: string;
            start: string;
            end: string;
            groups: string;
            subject: string;
            rooms: string;
            absent: string;
            /** @description Null unless someone has stepped in. */
            substitute: string | null;
            date: string;
            lessonId: string;
            /** @enum {string} */
            status: "regular" | "open" | "changed" | "independent" | "added" | "class-absent" | "cancelled" | "moved" | "merged" | "replaced";
            /** @description The teacher or room that is lacking, while the row is open. */
            absentId: string | null;
            /** @enum {string|null} */
            need: "teacher" | "room" | null;
            newSubject: string | null;
            newRooms: string | null;
            outcome: string;
            /** @description Why the vacancy is open again. */
            reopened: string | null;
            /** @description The latest decision about it. */
            coverId: string | null;
            pupilRemark: string;
            staffRemark: string;
            /** @description It has changed since the day was published. */
            isNew: boolean;
            doubleBooked: boolean;
            /** @description It was carried out, though its absence or lesson has changed since. */
            orphaned: boolean;
        };
        FreedTeacherDto: {
            teacherId: string;
            code: string;
            /** @description The periods that they have lost, and are still free in. */
            periods: number[];
        };
        DecisionCountDto: {
            teacherId: string;
            teacher: string;
            amount: string;
            /** @enum {string} */
            kind: "cover" | "in-lieu" | "stand-by" | "supervision" | "extra" | "invigilation" | "lost" | "class-absent" | "make-up";
        };
        DecisionDto: {
            id: string;
            /** @description The date to withdraw or amend it under. */
            date: string;
            /** @enum {string} */
            kind: "cover" | "reassign" | "mind" | "independent" | "no-action" | "cancel" | "merge" | "pull" | "move" | "swap" | "release" | "room" | "dissolve" | "extra" | "form-teacher" | "note";
            parentId: string | null;
            /** @description In the tree, from 0. */
            depth: number;
            text: string;
            /** @description What it does to other lessons. */
            effects: string[];
            /** @description The vacancies that it has opened and that are still open. */
            open: string[];
            counts: components["schemas"]["DecisionCountDto"][];
            pupilRemark: string;
            staffRemark: string;
        };
        DayPlanDto: {
            date: string;
            week: string | null;
            holiday: string | null;
            schoolDay: boolean;
            /** @description The school day before it. */
            previous: string | null;
            /** @description The school day after it. */
            next: string | null;
            /** @description The name of the timetable in force. */
            timetable: string | null;
            /** @description A timetable is in force, or something is booked. */
            planned: boolean;
            /** @enum {string} */
            release: "live" | "draft" | "published";
            absences: components["schemas"]["AbsenceDto"][];
            rows: components["schemas"]["DayRowDto"][];
            freed: components["schemas"]["FreedTeacherDto"][];
            /** @description Depth first, with what is linked to them on other days. */
            decisions: components["schemas"]["DecisionDto"][];
        };
        DayLessonDto: {
            date: string;
            period: number;
            lessonId: string;
            name: string;
            teacherIds: string[];
        };
        CandidateDto: {
            teacherId: string;
            code: string;
            name: string;
            score: number;
            reasons: ("freed" | "stand-by" | "in-lieu" | "in-gap" | "adjoining" | "knows-class" | "knows-part" | "knows-subject" | "supply" | "wished" | "pull" | "team-partner" | "same-block" | "same-building" | "subject-room" | "own-room" | "balance" | "covers-today" | "comes-early" | "stays-late" | "free-day" | "unavailable" | "pinned" | "breaks-rule" | "other-site" | "stranger" | "unwished" | "days-away" | "chain" | "exchange" | "swap" | "cancel" | "merge" | "mind" | "reassign" | "independent" | "too-small" | "unsuitable")[];
            coversThisMonth: number;
            /** @description By period. */
            day: ("free" | "lesson" | "cover" | "absent" | "freed" | "stand-by" | "blocked")[];
        };
        OccurrenceRefDto: {
            /** Format: date */
            date: string;
            /** @description From 0. The break after period 1 is 1.5. */
            period: number;
            lessonId: string;
        };
        PeriodOnDateDto: {
            /** Format: date */
            date: string;
            /** @description From 0. The break after period 1 is 1.5. */
            period: number;
        };
        MeasureDto: {
            /** Format: date */
            date: string;
            /** @description From 0. The break after period 1 is 1.5. */
            period: number;
            /** @enum {string} */
            kind: "cover" | "reassign" | "mind" | "independent" | "no-action" | "cancel" | "merge" | "pull" | "move" | "swap" | "release" | "room" | "dissolve" | "extra" | "form-teacher" | "note";
            lessonId?: string;
            /** @description The teacher or room whose vacancy it answers; for `release`, who is taken out. */
            absentId?: string;
            substituteId?: string;
            subjectId?: string;
            roomIds?: string[];
            groupIds?: string[];
            teacherIds?: string[];
            /** @description The further lessons of a merge, chain, swap or split pair. */
            others?: components["schemas"]["OccurrenceRefDto"][];
            /** @description Two lessons that change places, to free a teacher. */
            exchange?: components["schemas"]["OccurrenceRefDto"][];
            to?: components["schemas"]["PeriodOnDateDto"];
            /** @description a decimal like 1 or 0.5 */
            value?: string;
            pupilRemark?: string;
            staffRemark?: string;
        };
        OptionReasonDto: {
            /** @enum {string} */
            criterion: "freed" | "stand-by" | "in-lieu" | "in-gap" | "adjoining" | "knows-class" | "knows-part" | "knows-subject" | "supply" | "wished" | "pull" | "team-partner" | "same-block" | "same-building" | "subject-room" | "own-room" | "balance" | "covers-today" | "comes-early" | "stays-late" | "free-day" | "unavailable" | "pinned" | "breaks-rule" | "other-site" | "stranger" | "unwished" | "days-away" | "chain" | "exchange" | "swap" | "cancel" | "merge" | "mind" | "reassign" | "independent" | "too-small" | "unsuitable";
            points: number;
            text: string;
        };
        CoverOptionDto: {
            /** @description Post it to `decisions` to take this option. */
            measure: components["schemas"]["MeasureDto"];
            text: string;
            /** @description The code of the teacher who steps in. */
            teacher: string | null;
            teacherName: string | null;
            score: number;
            /** @description Whether a proposal may take it. */
            automatic: boolean;
            reasons: components["schemas"]["OptionReasonDto"][];
            /** @description The teacher's day, by period. */
            day: ("free" | "lesson" | "cover" | "absent" | "freed" | "stand-by" | "blocked")[];
        };
        DayProposalDto: {
            /** @description The revision that it was made for. */
            revision: number;
            options: components["schemas"]["CoverOptionDto"][];
            /** @description How many vacancies it leaves open. */
            open: number;
            cost: number;
            /** @description No set of candidates costs less. */
            optimal: boolean;
        };
        NewDecisionsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description All are made, in this order, or none. */
            measures: components["schemas"]["MeasureDto"][];
        };
        NewCoverDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description From 0. The break after period 1 is 1.5. */
            period: number;
            lessonId: string;
            absentId: string;
            substituteId: string;
        };
        AmendmentDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            pupilRemark?: string;
            staffRemark?: string;
            /** @description a decimal like 1 or -0.5 */
            amounts?: string[];
        };
        WholeDayCoverDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            absentId: string;
            substituteId: string;
        };
        DayReleaseDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @enum {string} */
            status: "draft" | "published";
        };
        NewLongTermCoverDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /**
             * @description `cover` if left out.
             * @enum {string}
             */
            kind?: "cover" | "independent" | "cancel";
            absentId: string;
            /** @description For a `cover`. */
            substituteId?: string;
            /** @description Only lessons of these groups. */
            groupIds?: string[];
            /** Format: date */
            from: string;
            /** Format: date */
            to: string;
        };
        MovingLessonDto: {
            /** Format: date */
            date: string;
            /** @description The lesson's first, from 0. */
            period: number;
            lessonId: string;
        };
        LessonStartDto: {
            /** Format: date */
            date: string;
            /** @description The lesson's first, from 0. */
            period: number;
        };
        DatedMoveDto: {
            from: components["schemas"]["MovingLessonDto"];
            to: components["schemas"]["LessonStartDto"];
            roomIds: string[];
        };
        RearrangementDto: {
            moves: components["schemas"]["DatedMoveDto"][];
        };
        MovedLessonDto: {
            name: string;
            teachers: string;
            when: string;
            /** @description It lacks a teacher or a room where it is. */
            vacant: boolean;
            rooms: string;
            newWhen: string;
            newRooms: string;
        };
        WeekWayDto: {
            /** @description Post it to `rearrangements` to take this way. */
            rearrangement: components["schemas"]["RearrangementDto"];
            /** @description One for each move. */
            lessons: components["schemas"]["MovedLessonDto"][];
            /** @description What speaks against the new times. */
            drawbacks: string[];
        };
        UnmovedLessonDto: {
            name: string;
            teachers: string;
            when: string;
            why: string;
        };
        WeekProposalDto: {
            /** @description The revision that it was made for. */
            revision: number;
            ways: components["schemas"]["WeekWayDto"][];
            /** @description The vacancies that stay open. */
            open: components["schemas"]["UnmovedLessonDto"][];
            /** @description False if the time ran out. */
            finished: boolean;
        };
        NewRearrangementsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description Each becomes one decision. All are made, in this order, or none. */
            rearrangements: components["schemas"]["RearrangementDto"][];
        };
        CriterionDto: {
            /** @enum {string} */
            criterion: "freed" | "stand-by" | "in-lieu" | "in-gap" | "adjoining" | "knows-class" | "knows-part" | "knows-subject" | "supply" | "wished" | "pull" | "team-partner" | "same-block" | "same-building" | "subject-room" | "own-room" | "balance" | "covers-today" | "comes-early" | "stays-late" | "free-day" | "unavailable" | "pinned" | "breaks-rule" | "other-site" | "stranger" | "unwished" | "days-away" | "chain" | "exchange" | "swap" | "cancel" | "merge" | "mind" | "reassign" | "independent" | "too-small" | "unsuitable";
            name: string;
            /** @description Its weight is added; otherwise it is taken off. */
            merit: boolean;
            weight: number;
            binding: boolean;
        };
        EdgeRuleDto: {
            /** @description The day's first lesson may lapse up to this period, from 0. */
            startUpTo: number | null;
            /** @description A lesson beside a free period may lapse from this period on. */
            endFrom: number | null;
            /** @description Any lesson may lapse from this period on. */
            anyFrom: number | null;
        };
        AbsenceReasonDto: {
            id: string;
            name: string;
            /** @enum {string} */
            category: "illness" | "official" | "other";
            counts: boolean;
        };
        StandBySlotDto: {
            day: number;
            period: number;
        };
        CoverWishDto: {
            groupId: string;
            subjectId: string | null;
            /** @description Below 0 is "rather not". */
            weight: number;
        };
        TeacherProfileDto: {
            id: string;
            supply: boolean;
            exempt: boolean;
            standBy: components["schemas"]["StandBySlotDto"][];
            wishes: components["schemas"]["CoverWishDto"][];
        };
        ClassProfileDto: {
            id: string;
            formTeacherIds: string[];
            edges: components["schemas"]["EdgeRuleDto"] | null;
        };
        LongTermCoverDto: {
            id: string;
            /** @enum {string} */
            kind: "cover" | "independent" | "cancel";
            absentId: string;
            substituteId: string | null;
            groupIds: string[];
            from: string;
            to: string;
        };
        CoverSettingsDto: {
            criteria: components["schemas"]["CriterionDto"][];
            edges: components["schemas"]["EdgeRuleDto"];
            mostCoversDaily: number;
            mostPupilsMerged: number;
            daysAhead: number;
            standByCounts: boolean;
            cancellationsCount: boolean;
            reasons: components["schemas"]["AbsenceReasonDto"][];
            teachers: components["schemas"]["TeacherProfileDto"][];
            classes: components["schemas"]["ClassProfileDto"][];
            longTerm: components["schemas"]["LongTermCoverDto"][];
        };
        WeightingDto: {
            /** @enum {string} */
            criterion: "freed" | "stand-by" | "in-lieu" | "in-gap" | "adjoining" | "knows-class" | "knows-part" | "knows-subject" | "supply" | "wished" | "pull" | "team-partner" | "same-block" | "same-building" | "subject-room" | "own-room" | "balance" | "covers-today" | "comes-early" | "stays-late" | "free-day" | "unavailable" | "pinned" | "breaks-rule" | "other-site" | "stranger" | "unwished" | "days-away" | "chain" | "exchange" | "swap" | "cancel" | "merge" | "mind" | "reassign" | "independent" | "too-small" | "unsuitable";
            weight?: number;
            binding?: boolean;
        };
        CoverSettingsChangeDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            criteria?: components["schemas"]["WeightingDto"][];
            edges?: components["schemas"]["EdgeRuleDto"];
            mostCoversDaily?: number;
            mostPupilsMerged?: number;
            daysAhead?: number;
            standByCounts?: boolean;
            cancellationsCount?: boolean;
        };
        TeacherProfileChangeDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            supply?: boolean;
            /** @description Is never proposed, but can be chosen. */
            exempt?: boolean;
            standBy?: components["schemas"]["StandBySlotDto"][];
            wishes?: components["schemas"]["CoverWishDto"][];
        };
        ClassProfileChangeDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description The form teacher, then any deputies. */
            formTeacherIds?: string[];
            /** @description Null follows the school's rule. */
            edges?: components["schemas"]["EdgeRuleDto"] | null;
        };
        NewSupplyTeacherDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            code: string;
            name: string;
            subjectIds?: string[];
        };
        AbsenceReasonChangeDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            name?: string;
            /** @enum {string} */
            category?: "illness" | "official" | "other";
            /** @description Whether the teacher's lessons count as minus, unless an absence says otherwise. */
            counts?: boolean;
        };
        DeedDto: {
            by: string;
            at: string;
        };
        WeightDto: {
            /** @enum {string} */
            kind: "cover" | "in-lieu" | "stand-by" | "supervision" | "extra" | "invigilation" | "lost" | "class-absent" | "make-up" | "scheduled";
            /** @description a decimal like "1.5" that is not negative, as text */
            factor: string;
        };
        PolicyTermsDto: {
            /** @description one line of text, up to 80 characters */
            name: string;
            /** @description a decimal like "1.5" that is not negative, as text */
            threshold: string;
            /** @enum {string} */
            mode: "cliff" | "allowance";
            /** @enum {string} */
            test: "gross" | "net";
            /** @enum {string} */
            partTime: "same" | "pro-rata" | "none";
            partTimeLoses: boolean;
            offsetMonths: number;
            waitMonths: number;
            /** @description a decimal like "1.5" that is not negative, as text */
            weeklyPlus: string | null;
            /** @description a decimal like "1.5" that is not negative, as text */
            weeklyMinus: string | null;
            weights: components["schemas"]["WeightDto"][];
            ignoredReasonIds: string[];
            /** @description a decimal like "1.5" that is not negative, as text */
            rate: string | null;
            /** @enum {string} */
            carry: "all" | "unpaid" | "minus" | "none";
            unchecked: boolean;
        };
        WeekDto: {
            start: string;
            /** @description A signed decimal, in periods. */
            net: string;
            /** @description A signed decimal, in periods. Within the caps. */
            counted: string;
        };
        LedgerEntryDto: {
            /** @description If it lies before the month, this is a late change to a closed one. */
            date: string;
            period: number | null;
            /** @enum {string} */
            kind: "cover" | "in-lieu" | "stand-by" | "supervision" | "extra" | "invigilation" | "lost" | "class-absent" | "make-up" | "scheduled" | "duty" | "correction" | "opening" | "credit";
            /** @description A signed decimal, in periods. */
            amount: string;
            /** @description A signed decimal, in periods. What the policy makes of the amount. */
            counted: string;
            description: string;
            /** @description The history topic of its cause. */
            topic: string;
        };
        CorrectionDto: {
            /** @description A signed decimal, in periods. Plus and minus within the weekly caps. */
            balance: string;
            /** @description A signed decimal, in periods. Counted apart. */
            duties: string;
            /** @description A signed decimal, in periods. Counted apart. */
            credit: string;
            /** @description A signed decimal, in periods. */
            payable: string;
            /** @description A decimal amount of money. */
            pay: string;
            /** @description The closed month that it corrects. */
            month: string;
        };
        OvertimeRowDto: {
            /** @description A signed decimal, in periods. Plus and minus within the weekly caps. */
            balance: string;
            /** @description A signed decimal, in periods. Counted apart. */
            duties: string;
            /** @description A signed decimal, in periods. Counted apart. */
            credit: string;
            /** @description A signed decimal, in periods. */
            payable: string;
            /** @description A decimal amount of money. */
            pay: string;
            teacherId: string;
            code: string;
            name: string;
            /** @description A signed decimal, in periods. */
            plus: string;
            /** @description A signed decimal, in periods. */
            minus: string;
            /** @description A signed decimal, in periods. */
            threshold: string;
            /** @description A signed decimal, in periods. The minus of earlier months that was set off. */
            offset: string;
            /** @description A signed decimal, in periods. Earned, but not yet payable. */
            waiting: string;
            weeks: components["schemas"]["WeekDto"][];
            entries: components["schemas"]["LedgerEntryDto"][];
            /** @description Included in balance, duties, credit, payable and pay. */
            corrections: components["schemas"]["CorrectionDto"][];
            /** @description The later months that state late changes to this one. */
            correctedIn: string[];
        };
        OvertimeDto: {
            month: string;
            closed: boolean;
            /** @description Who closed it, and when. */
            closing: components["schemas"]["DeedDto"] | null;
            /** @description The open month that states late changes. */
            nextToClose: string | null;
            /** @description It is over, and next in order. */
            closable: boolean;
            policy: components["schemas"]["PolicyTermsDto"];
            /** @description A signed decimal, in periods. Of the balances. */
            total: string;
            /** @description A signed decimal, in periods. */
            payable: string;
            pay: string;
            rows: components["schemas"]["OvertimeRowDto"][];
        };
        CauseDto: {
            by: string;
            at: string;
            lines: string[];
        };
        YearMonthDto: {
            month: string;
            closed: boolean;
            /** @description A signed decimal, in periods. */
            plus: string;
            /** @description A signed decimal, in periods. */
            minus: string;
            /** @description A signed decimal, in periods. */
            balance: string;
        };
        YearCellDto: {
            /** @description A signed decimal, in periods. */
            plus: string;
            /** @description A signed decimal, in periods. */
            minus: string;
            /** @description A signed decimal, in periods. */
            duties: string;
            /** @description A signed decimal, in periods. */
            balance: string;
            /** @description A signed decimal, in periods. */
            payable: string;
            pay: string;
            entries: number;
        };
        YearRowDto: {
            teacherId: string;
            code: string;
            name: string;
            /** @description A signed decimal, in periods. */
            opening: string;
            openings: components["schemas"]["LedgerEntryDto"][];
            /** @description One for each month. */
            cells: components["schemas"]["YearCellDto"][];
            /** @description A signed decimal, in periods. The opening balance and all balances. */
            total: string;
            /** @description A signed decimal, in periods. */
            payable: string;
            /** @description A signed decimal, in periods. What a carry-over would open the next year with. */
            carry: string;
            /** @description A signed decimal, in periods. What has been carried over so far. */
            carried: string;
        };
        OvertimeYearDto: {
            months: components["schemas"]["YearMonthDto"][];
            /**
             * @description That of the last month's policy.
             * @enum {string}
             */
            carry: "all" | "unpaid" | "minus" | "none";
            rows: components["schemas"]["YearRowDto"][];
        };
        DatedPolicyDto: {
            from: string;
            terms: components["schemas"]["PolicyTermsDto"];
        };
        PresetDto: {
            id: string;
            name: string;
            terms: components["schemas"]["PolicyTermsDto"];
        };
        NamedDto: {
            id: string;
            name: string;
        };
        EmploymentDto: {
            id: string;
            teacherId: string;
            from: string;
            share: string;
            rate: string | null;
        };
        ScheduleDto: {
            id: string;
            teacherId: string;
            weekday: number;
            period: number;
            from: string;
            to: string;
            /** @description A signed decimal, in periods. */
            amount: string;
        };
        OvertimeSettingsDto: {
            yearStart: number;
            /** @description Oldest first. Before the first, the plain preset applies. */
            policies: components["schemas"]["DatedPolicyDto"][];
            presets: components["schemas"]["PresetDto"][];
            absenceReasons: components["schemas"]["NamedDto"][];
            employments: components["schemas"]["EmploymentDto"][];
            schedules: components["schemas"]["ScheduleDto"][];
        };
        SetPolicyDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description a month like 2026-12 */
            from: string;
            terms: components["schemas"]["PolicyTermsDto"];
        };
        NewPostingDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            teacherId: string;
            /** Format: date */
            date: string;
            /** @enum {string} */
            kind: "correction" | "opening" | "credit";
            /** @description a decimal like "-1.5", as text */
            amount: string;
            /** @description Why. The teacher sees it. */
            note: string;
        };
        NewScheduleDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            teacherId: string;
            /** @description 1 is Monday. */
            weekday: number;
            period: number;
            /** Format: date */
            from: string;
            /** Format: date */
            to: string;
            /** @description a decimal like "-1.5", as text */
            amount: string;
        };
        SetEmploymentDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            teacherId: string;
            /** @description a month like 2026-12 */
            from: string;
            /** @description a decimal like "1.5" that is not negative, as text */
            share: string;
            /** @description a decimal like "1.5" that is not negative, as text */
            rate: string | null;
        };
        YearStartDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            month: number;
        };
        TeachingRowDto: {
            key: string;
            name: string;
            planned: number;
            /** @description Regular, covered, moved here and extra. */
            taught: number;
            regular: number;
            /** @description For a teacher: the covers that they gave. */
            covered: number;
            coveredByClassTeacher: number;
            coveredBySubjectTeacher: number;
            coveredByOther: number;
            independent: number;
            cancelled: number;
            open: number;
            classAbsent: number;
            absent: number;
            movedAway: number;
            movedHere: number;
            extra: number;
            /** @description Per cent as planned; also covered; also with independent work. */
            shares: number[];
            /** @description A teacher's credits, as a signed decimal. */
            credit: string;
        };
        TeachingStatisticsDto: {
            rows: components["schemas"]["TeachingRowDto"][];
            /** @description School days on which no timetable was in force. */
            unplannedDates: string[];
        };
        CountedPeriodDto: {
            date: string;
            period: number;
            what: string;
            teachers: string;
            /** @enum {string} */
            outcome: "regular" | "coveredByClassTeacher" | "coveredBySubjectTeacher" | "coveredByOther" | "independent" | "cancelled" | "open" | "classAbsent" | "absent" | "movedAway" | "movedHere" | "extra";
        };
        AbsenceStatisticsDto: {
            teacherId: string;
            code: string;
            reasonId: string | null;
            reason: string;
            days: number;
            periods: number;
        };
        MinistryCaseDto: {
            date: string;
            period: number;
            what: string;
            teachers: string;
            /** @enum {string} */
            staffing: "move" | "merge" | "reserve" | "coSupervision" | "overtime" | "inLieu" | "cancelled" | "open";
            /** @enum {string} */
            category: "illness" | "official" | "other";
        };
        MinistryReturnDto: {
            /** @description All timetabled periods. */
            A: number;
            /** @description Ca + Cb + D. */
            B: number;
            /** @description Of B, by illness. */
            BI: number;
            /** @description Of B, by official business. */
            BII: number;
            /** @description The rest of B. */
            BIII: number;
            /** @description merge + reserve + coSupervision. */
            Ca: number;
            /** @description overtime + inLieu. */
            Cb: number;
            /** @description cancelled. */
            D: number;
            move: number;
            merge: number;
            reserve: number;
            coSupervision: number;
            overtime: number;
            inLieu: number;
            cancelled: number;
            /** @description Still undecided, and so in no line. */
            open: number;
            cases: components["schemas"]["MinistryCaseDto"][];
        };
        CounterReadingDto: {
            value: string;
            /** @description The first day that it counts. */
            since: string;
        };
        CountersDto: {
            teacherId: string;
            code: string;
            first: components["schemas"]["CounterReadingDto"];
            second: components["schemas"]["CounterReadingDto"];
        };
        ResetCounterDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @enum {string} */
            counter: "first" | "second";
            /** @description Everyone, unless given. */
            teacherId?: string;
            /**
             * Format: date
             * @description It counts again from the day after; today unless given.
             */
            date?: string;
            /** @description a decimal like "-1.5", as text */
            value?: string;
        };
        HistoryPageDto: {
            /** @description Newest first. */
            entries: components["schemas"]["EntryDto"][];
            /** @description Pass as `before` for the next page. */
            next: number | null;
        };
        AuthorDto: {
            id: string;
            name: string;
        };
        DifferenceDto: {
            /** @enum {string} */
            section: "timetable" | "absence" | "cover" | "exams" | "duties" | "bookings" | "overtime" | "teaching" | "staffing" | "options" | "publishing" | "school";
            what: string;
            /** @description Null where it did not exist. */
            before: string | null;
            after: string | null;
        };
        ComparisonDto: {
            /** @description The first 5000. */
            differences: components["schemas"]["DifferenceDto"][];
            total: number;
        };
        UndoDto: {
            undo: components["schemas"]["EntryDto"] | null;
            redo: components["schemas"]["EntryDto"] | null;
        };
        CheckpointDto: {
            id: string;
            name: string;
            revision: number;
            /** @description The moment of that revision. */
            at: string;
        };
        NewCheckpointDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            name: string;
            /**
             * Format: date-time
             * @description Names a past moment instead of the present.
             */
            at?: string;
        };
        RestoreDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description Restores this timetable's placements, and nothing else. */
            timetableId?: string;
        };
        PersonDto: {
            id: string;
            /** @enum {string} */
            kind: "teacher" | "account" | "pupil";
            name: string;
            /** @description The accounts that are exported and erased with them. */
            accountIds: string[];
        };
        PrivacyDto: {
            retentionMonths: number | null;
            /** @description Everyone who has not been erased. */
            people: components["schemas"]["PersonDto"][];
        };
        RetentionDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description How many whole months absence notes are kept after their own. Null keeps them for good. */
            months: number | null;
        };
        AccountDetailsDto: {
            username: string;
            name: string;
        };
        DossierDto: {
            id: string;
            /** @enum {string} */
            kind: "teacher" | "account" | "pupil";
            name: string;
            /** @description The accounts that are exported and erased with them. */
            accountIds: string[];
            accounts: components["schemas"]["AccountDetailsDto"][];
            /** @description By table, each record that names them. Other people's details are null. */
            records: Record<string, never>;
            /** @description The changes that name them. */
            changesAbout: components["schemas"]["EntryDto"][];
            /** @description The changes that they made, without what these say about others. */
            changesBy: components["schemas"]["EntryDto"][];
        };
        ValueDto: {
            now: string;
            /** @description What the timetable had instead. Null if unchanged. */
            old: string | null;
        };
        OtherEndDto: {
            date: string;
            periodName: string;
        };
        PlanLineDto: {
            period: number;
            periodName: string;
            start: string;
            end: string;
            groups: components["schemas"]["ValueDto"];
            subject: components["schemas"]["ValueDto"];
            teachers: components["schemas"]["ValueDto"];
            rooms: components["schemas"]["ValueDto"];
            takesPlace: boolean;
            /** @enum {string|null} */
            change: "open" | "cover" | "cancelled" | "independent" | "merged" | "movedAway" | "movedHere" | "room" | "extra" | "exam" | "meeting" | "booked" | "classAway" | "restored" | "changed" | null;
            /** @description Where it moved to, or from. */
            otherEnd: components["schemas"]["OtherEndDto"] | null;
            /** @description The absent classes, of a group for which it goes on. */
            without: string;
            remark: string;
            isNew: boolean;
        };
        DisplayDayDto: {
            date: string;
            week: string | null;
            /** @description Its changes are not published yet. */
            draft: boolean;
            /** @description Changes in periods that are over have been dropped. */
            elapsed: boolean;
            absent: string[];
            absentGroups: string[];
            closedRooms: string[];
            notices: string[];
            lines: components["schemas"]["PlanLineDto"][];
        };
        DisplayDto: {
            school: string;
            timeZone: string;
            today: string;
            /** @enum {string} */
            layout: "changes" | "now";
            columns: ("period" | "groups" | "subject" | "teachers" | "rooms" | "remark")[];
            alternate: boolean;
            seconds: number;
            days: components["schemas"]["DisplayDayDto"][];
            ticker: string[];
        };
        DisplayProfileDto: {
            /** @description Left out, a new profile is made. */
            id?: string;
            name: string;
            /** @enum {string} */
            audience: "public" | "pupils" | "staff";
            /** @enum {string} */
            layout: "changes" | "now";
            columns: ("period" | "groups" | "subject" | "teachers" | "rooms" | "remark")[];
            /** @description Empty for all classes. */
            groupIds: string[];
            days: number;
            /** @enum {string} */
            order: "period" | "class" | "teacher";
            /** @description Lists absent teachers. */
            absentees: boolean;
            dropElapsed: boolean;
            /** @description Shows the days in turn. */
            alternate: boolean;
            /** @description How long a page stays. */
            seconds: number;
        };
        DisplaySettingsDto: {
            profiles: components["schemas"]["DisplayProfileDto"][];
            publicView: boolean;
        };
        SaveDisplayProfileDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            profile: components["schemas"]["DisplayProfileDto"];
        };
        PublicViewDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            on: boolean;
        };
        ScreenDto: {
            id: string;
            name: string;
            profileId: string;
            createdAt: string;
            /** @description Its token, for /display#TOKEN. Shown only once. */
            secret?: string;
        };
        NewScreenDto: {
            name: string;
            profileId: string;
            /** @description What the screen shows. Left out, the answer has a link. */
            code?: string;
        };
        ScreenProfileDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            profileId: string;
        };
        NoticeDto: {
            /** @description Left out, a new notice is made. */
            id?: string;
            /** Format: date */
            from: string;
            /** Format: date */
            to: string;
            text: string;
            /**
             * @description The widest audience that may read it.
             * @enum {string}
             */
            audience: "public" | "pupils" | "staff";
            ticker: boolean;
        };
        SaveNoticeDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            notice: components["schemas"]["NoticeDto"];
        };
        PlanTargetDto: {
            /** @enum {string} */
            kind: "class" | "teacher" | "room" | "subject";
            id: string;
            code: string;
        };
        OwnCoverDto: {
            key: string;
            duty: string;
            confirmed: boolean;
        };
        OwnLineDto: {
            period: number;
            periodName: string;
            start: string;
            end: string;
            groups: components["schemas"]["ValueDto"];
            subject: components["schemas"]["ValueDto"];
            teachers: components["schemas"]["ValueDto"];
            rooms: components["schemas"]["ValueDto"];
            takesPlace: boolean;
            /** @enum {string|null} */
            change: "open" | "cover" | "cancelled" | "independent" | "merged" | "movedAway" | "movedHere" | "room" | "extra" | "exam" | "meeting" | "booked" | "classAway" | "restored" | "changed" | null;
            /** @description Where it moved to, or from. */
            otherEnd: components["schemas"]["OtherEndDto"] | null;
            /** @description The absent classes, of a group for which it goes on. */
            without: string;
            remark: string;
            isNew: boolean;
            courseId: string | null;
            attends: boolean;
            cover: components["schemas"]["OwnCoverDto"] | null;
        };
        OwnDayDto: {
            date: string;
            holiday: string | null;
            /** @description Its changes are not published yet. */
            draft: boolean;
            notices: string[];
            lines: components["schemas"]["OwnLineDto"][];
        };
        OwnCourseDto: {
            id: string;
            name: string;
        };
        OwnWeekDto: {
            start: string;
            label: string | null;
            days: components["schemas"]["OwnDayDto"][];
            courses: components["schemas"]["OwnCourseDto"][];
        };
        MyPlanDto: {
            school: string;
            today: string;
            periods: string[];
            /** @description The teacher who the caller is. */
            teacherId: string | null;
            /** @description The plans that the caller may see. */
            choices: components["schemas"]["PlanTargetDto"][];
            target: components["schemas"]["PlanTargetDto"] | null;
            week: components["schemas"]["OwnWeekDto"] | null;
        };
        ConfirmCoverDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** Format: date */
            date: string;
            /** @description As the plan gave it. */
            key: string;
            /** @description As the plan gave it. */
            duty: string;
        };
        CoverConfirmationDto: {
            period: number;
            periodName: string;
            start: string;
            end: string;
            groups: components["schemas"]["ValueDto"];
            subject: components["schemas"]["ValueDto"];
            teachers: components["schemas"]["ValueDto"];
            rooms: components["schemas"]["ValueDto"];
            takesPlace: boolean;
            /** @enum {string|null} */
            change: "open" | "cover" | "cancelled" | "independent" | "merged" | "movedAway" | "movedHere" | "room" | "extra" | "exam" | "meeting" | "booked" | "classAway" | "restored" | "changed" | null;
            /** @description Where it moved to, or from. */
            otherEnd: components["schemas"]["OtherEndDto"] | null;
            /** @description The absent classes, of a group for which it goes on. */
            without: string;
            remark: string;
            isNew: boolean;
            date: string;
            /** @description Of the occurrence. */
            key: string;
            teacherId: string;
            teacher: string;
            confirmedAt: string | null;
        };
        ReportAbsenceDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** Format: date */
            from: string;
            /** Format: date */
            to: string;
            fromPeriod?: number | null;
            toPeriod?: number | null;
            /** @description For planners only. */
            note?: string;
        };
        ReportedAbsenceDto: {
            id: string;
            teacherId: string;
            teacher: string;
            when: string;
            note: string;
            /** @enum {string} */
            status: "waiting" | "accepted" | "declined";
        };
        AnswerReportDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            accept: boolean;
        };
        CalendarLinkDto: {
            id: string;
            /** @enum {string} */
            kind: "class" | "teacher" | "room" | "subject";
            targetId: string;
            by: string;
            /** @description The caller made it. */
            own: boolean;
            createdAt: string;
            /** @description The feed's path. Shown only once. */
            path?: string;
        };
        NewCalendarDto: {
            /** @enum {string} */
            kind: "class" | "teacher" | "room" | "subject";
            targetId: string;
        };
        MailSettingsDto: {
            /** @enum {string} */
            language: "en" | "de";
            /** @description one mail address */
            replyTo: string | null;
            /** @description one mail address */
            copyTo: string | null;
            /** @description a text of up to 4000 characters */
            closing: string;
        };
        MailEntryDto: {
            id: string;
            /** @enum {string} */
            kind: "changes" | "timetable" | "invitation" | "copy" | "test";
            teacher: string;
            /** @enum {string} */
            status: "waiting" | "sent" | "failed" | "cancelled";
            queuedAt: string;
            attempts: number;
            error: string | null;
        };
        MailOverviewDto: {
            /** @description The server has an SMTP address. */
            available: boolean;
            settings: components["schemas"]["MailSettingsDto"];
            /** @description Those that wait, then the latest. */
            mails: components["schemas"]["MailEntryDto"][];
        };
        RecipientDto: {
            teacherId: string;
            teacher: string;
            address: string | null;
            /** @description False if they have been told everything. */
            hasNews: boolean;
            /** @description Their news, or else what resending would tell them. */
            lines: string[];
        };
        SendChangesDto: {
            /** Format: date */
            date: string;
            /**
             * Format: date
             * @description The last day, if there are several.
             */
            to?: string;
            /** @description Left out, all who have news. */
            teacherIds?: string[];
            /** @description Those who get all their changes again. */
            resendTo?: string[];
            /** @description a text of up to 4000 characters */
            text?: string;
            /** @description Sends a control copy of each mail. */
            copy?: boolean;
        };
        QueuedDto: {
            /** @description The teachers whose mail is in the outbox now. */
            queued: string[];
            withoutAddress: string[];
        };
        SendTimetablesDto: {
            timetableId?: string;
            /** @description A print profile. */
            profileId?: string;
            /** @description Left out, all who have lessons. */
            teacherIds?: string[];
            /** @description a text of up to 4000 characters */
            text?: string;
            copy?: boolean;
        };
        TestMailDto: {
            /** @description one mail address */
            to: string;
        };
        CancelMailDto: {
            /** @description a mail's id */
            id: string;
        };
        InvitedMeetingDto: {
            id: string;
            /** @description Its title and time. */
            name: string;
        };
        InvitationLineDto: {
            meetingId: string;
            text: string;
        };
        InviteeDto: {
            teacher: string;
            address: string | null;
            lines: components["schemas"]["InvitationLineDto"][];
        };
        InvitationsDto: {
            /** @description Those of which there is something to tell, cancelled ones too. */
            meetings: components["schemas"]["InvitedMeetingDto"][];
            invitees: components["schemas"]["InviteeDto"][];
        };
        SendInvitationsDto: {
            /** @description Also reminds those who have been invited already. */
            repeat?: boolean;
            /** @description Left out, all from today on. */
            meetingIds?: string[];
            /** @description a text of up to 4000 characters */
            text?: string;
            copy?: boolean;
        };
        PrintProfileDto: {
            /** @description Left out, a new profile is made. */
            id?: string;
            name: string;
            /** @enum {string} */
            orientation: "portrait" | "landscape";
            /** @enum {string} */
            size: "A4" | "A3" | "LETTER";
            colour: boolean;
            fields: ("subject" | "groups" | "teachers" | "rooms" | "times")[];
            fullNames: boolean;
            logoId: string | null;
        };
        SavePrintProfileDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            profile: components["schemas"]["PrintProfileDto"];
            /** @description a PNG or JPEG as a data URL */
            logo?: string;
        };
        PairingDto: {
            /** @description To be shown on the screen. */
            code: string;
            /** @description To be kept by the screen. */
            secret: string;
        };
        PairedDto: {
            /** @description Null until an admin has entered the code. */
            token: string | null;
        };
        RosterDatesDto: {
            /** Format: date */
            from: string;
            /**
             * Format: date
             * @description Null for "until another takes over".
             */
            until: string | null;
        };
        RosterDto: {
            id: string;
            name: string;
            published: components["schemas"]["RosterDatesDto"] | null;
            timetableId: string | null;
            /** @description It applies on the next school day, which may be today. */
            inForce: boolean;
        };
        NewRosterDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description The timetable that a draft is planned on. */
            timetableId?: string | null;
            name: string;
            /** @description A roster whose duties it starts with. */
            copyOf?: string;
        };
        DutyReasonDto: {
            /** @enum {string} */
            code: "before" | "after" | "near-before" | "near-after" | "in-gap" | "edge" | "wished" | "avoided" | "no-lesson" | "teaching" | "exempt" | "blocked" | "subject" | "far" | "same-time" | "day-limit" | "week-limit" | "not-needed";
            text: string;
            points: number;
            /** @description It rules the teacher out, unless a planner forces it. */
            bars: boolean;
        };
        RosteredDutyDto: {
            /** @description Empty if it is only proposed. */
            id: string;
            teacherId: string;
            /** @description The code, and the weeks unless it runs in all. */
            label: string;
            pinned: boolean;
            /** @description Its teacher has no lesson next to it any more. */
            stranded: boolean;
            /** @description Only for those who may edit duties. */
            reasons: components["schemas"]["DutyReasonDto"][];
        };
        RosteredPostDto: {
            placeId: string;
            day: number;
            /** @description From 0. The break after period 1 is 1.5; a stand-by has a whole period. */
            period: number;
            place: string;
            /** @description How many teachers it needs. */
            needed: number;
            /** @description How many it lacks, in its worst week. */
            open: number;
            minutes: number;
            duties: components["schemas"]["RosteredDutyDto"][];
        };
        DutyWishDto: {
            /** @enum {string} */
            level: "required" | "preferred" | "avoided" | "blocked";
            /** @description Null for any, as with day and period. */
            placeId: string | null;
            day: number | null;
            /** @description From 0. The break after period 1 is 1.5; a stand-by has a whole period. */
            period: number | null;
        };
        DutyLoadDto: {
            teacherId: string;
            /** @description Minutes in an average week. */
            target: number;
            minutes: number;
            duties: number;
            /** @description Beyond the tolerance, and an average duty or more from the target. */
            off: boolean;
            /** @description Required wishes that are not met. */
            unmet: components["schemas"]["DutyWishDto"][];
        };
        RosterBoardDto: {
            /** @description By time and place. */
            posts: components["schemas"]["RosteredPostDto"][];
            /** @description A teacher gets only their own. */
            loads: components["schemas"]["DutyLoadDto"][];
        };
        RosterChangeDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description The timetable that a draft is planned on. */
            timetableId?: string | null;
            name?: string;
            /** @description Null makes it a draft. */
            published?: components["schemas"]["RosterDatesDto"] | null;
        };
        DutyCandidateDto: {
            load: components["schemas"]["DutyLoadDto"];
            score: number;
            reasons: components["schemas"]["DutyReasonDto"][];
        };
        DutyAssignmentDto: {
            placeId: string;
            day: number;
            /** @description From 0. The break after period 1 is 1.5; a stand-by has a whole period. */
            period: number;
            teacherId: string;
            /** @description Left out, every week. */
            weeks?: components["schemas"]["WeeksDto"];
        };
        DutyEditsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            add?: components["schemas"]["DutyAssignmentDto"][];
            remove?: string[];
        };
        DutyPinDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            pinned: boolean;
        };
        DutyProposalDto: {
            add: components["schemas"]["DutyAssignmentDto"][];
            remove: string[];
            /** @description False if the time ran out before it was proved that none is better. */
            optimal: boolean;
            /** @description The roster as it would be. */
            outcome: components["schemas"]["RosterBoardDto"];
        };
        DutyNeedDto: {
            day: number;
            /** @description From 0. The break after period 1 is 1.5; a stand-by has a whole period. */
            period: number;
            teachers: number;
            /** @description Null for as long as the bells say. */
            minutes: number | null;
        };
        DutyPlaceDto: {
            id: string;
            /** @enum {string} */
            kind: "break" | "stand-by";
            name: string;
            roomIds: string[];
            needs: components["schemas"]["DutyNeedDto"][];
            /** @description What covering one of its duties counts. */
            value: string;
        };
        DutyProfileDto: {
            /** @description The teacher's. */
            id: string;
            weight: number;
            mostPerDay: number | null;
            mostPerWeek: number | null;
            wishes: components["schemas"]["DutyWishDto"][];
        };
        DutySettingsDto: {
            mostPerDay: number;
            mostPerWeek: number;
            mostStandByPerDay: number;
            mostStandByPerWeek: number;
            weighByLessons: boolean;
            toleranceMinutes: number;
            nearbyOnly: boolean;
            excludedSubjectIds: string[];
            nearbyPoints: number;
            wishPoints: number;
            edgePoints: number;
            balancePoints: number;
        };
        DutySetUpDto: {
            places: components["schemas"]["DutyPlaceDto"][];
            /** @description One for each teacher. */
            profiles: components["schemas"]["DutyProfileDto"][];
            settings: components["schemas"]["DutySettingsDto"];
        };
        DutyPlaceFieldsDto: {
            /** @enum {string} */
            kind?: "break" | "stand-by";
            /** @description Required when adding. */
            name?: string;
            /** @description The rooms nearby. */
            roomIds?: string[];
            needs?: components["schemas"]["DutyNeedDto"][];
            /** @description a decimal like 1 or 0.5 */
            value?: string;
        };
        DutyPlaceChangeDto: {
            id: string;
            /** @description What the sender saw in each field of `to`. */
            from: components["schemas"]["DutyPlaceFieldsDto"];
            to: components["schemas"]["DutyPlaceFieldsDto"];
        };
        DutyPlaceEditsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            add?: components["schemas"]["DutyPlaceFieldsDto"][];
            change?: components["schemas"]["DutyPlaceChangeDto"][];
            remove?: string[];
        };
        DutyProfileChangeDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description 5 is usual, and 0 exempts. */
            weight?: number;
            mostPerDay?: number | null;
            mostPerWeek?: number | null;
            wishes?: components["schemas"]["DutyWishDto"][];
        };
        DutySettingsChangeDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            mostPerDay?: number;
            mostPerWeek?: number;
            mostStandByPerDay?: number;
            mostStandByPerWeek?: number;
            weighByLessons?: boolean;
            toleranceMinutes?: number;
            nearbyOnly?: boolean;
            excludedSubjectIds?: string[];
            nearbyPoints?: number;
            wishPoints?: number;
            edgePoints?: number;
            balancePoints?: number;
        };
        WishDto: {
            subjectId: string;
            /** @enum {string} */
            level: "basic" | "advanced";
            /**
             * @description Re-blocking changes exam courses last.
             * @enum {string}
             */
            status: "voluntary" | "oral" | "written" | "exam";
        };
        PupilDto: {
            id: string;
            code: string;
            name: string;
            /** @description Their class and its parts. */
            groupIds: string[];
            /** @description The groups of their option courses in the timetable. */
            optionGroupIds: string[];
            classId: string | null;
            choices: components["schemas"]["WishDto"][];
        };
        PupilFieldsDto: {
            /** @description Required when adding, and unique among pupils. */
            code?: string;
            name?: string;
            /** @description Their class and its parts. */
            groupIds?: string[];
            choices?: components["schemas"]["WishDto"][];
        };
        PupilChangeDto: {
            id: string;
            /** @description What the sender saw in each field of `to`. */
            from: components["schemas"]["PupilFieldsDto"];
            to: components["schemas"]["PupilFieldsDto"];
        };
        PupilEditsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            add?: components["schemas"]["PupilFieldsDto"][];
            change?: components["schemas"]["PupilChangeDto"][];
            remove?: string[];
        };
        PupilLessonDto: {
            lessonId: string;
            day: number;
            period: number;
            length: number;
            subjectId: string;
            groupIds: string[];
            teacherIds: string[];
            roomIds: string[];
            /** @description Such as "A". Empty for every week. */
            weeks: string;
        };
        PupilTimetableDto: {
            /** @description Null if the school has no timetable. */
            timetableId: string | null;
            lessons: components["schemas"]["PupilLessonDto"][];
            /** @description The names of their lessons that have no slot. */
            unplaced: string[];
        };
        CourseSizesDto: {
            least: number;
            usual: number;
            most: number;
        };
        LevelPeriodsDto: {
            basic: number;
            advanced: number;
        };
        ChoiceRuleDto: {
            name: string;
            /** @description Empty for all subjects. */
            subjectIds: string[];
            /** @enum {string|null} */
            level: "basic" | "advanced" | null;
            /**
             * @description Counts only choices of this status or a higher one.
             * @enum {string|null}
             */
            status: "voluntary" | "oral" | "written" | "exam" | null;
            least: number;
            most: number | null;
        };
        OptionYearDto: {
            id: string;
            name: string;
            groupIds: string[];
            sizes: components["schemas"]["CourseSizesDto"];
            periods: components["schemas"]["LevelPeriodsDto"];
            rules: components["schemas"]["ChoiceRuleDto"][];
        };
        OptionYearFieldsDto: {
            /** @description Required when adding. */
            name?: string;
            /** @description Required when adding: the classes that take part. */
            groupIds?: string[];
            sizes?: components["schemas"]["CourseSizesDto"];
            /** @description Of a new course, a week. */
            periods?: components["schemas"]["LevelPeriodsDto"];
            rules?: components["schemas"]["ChoiceRuleDto"][];
        };
        OptionYearChangeDto: {
            id: string;
            /** @description What the sender saw in each field of `to`. */
            from: components["schemas"]["OptionYearFieldsDto"];
            to: components["schemas"]["OptionYearFieldsDto"];
        };
        OptionYearEditsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            add?: components["schemas"]["OptionYearFieldsDto"][];
            change?: components["schemas"]["OptionYearChangeDto"][];
            remove?: string[];
        };
        OptionBlockDto: {
            id: string;
            yearId: string;
            code: string;
            /** @enum {string|null} */
            level: "basic" | "advanced" | null;
            periods: number | null;
            closed: boolean;
            barredTeacherIds: string[];
        };
        BoardCellDto: {
            /** @description The course's pupils who have another course in this block. */
            clashes: number;
            /** @description By how much the unmet choices would change if it moved here. */
            change: number;
            /** @description Why it cannot. */
            obstacle: string | null;
        };
        OptionCourseDto: {
            subjectId: string;
            /** @enum {string} */
            level: "basic" | "advanced";
            id: string;
            yearId: string;
            code: string;
            teacherIds: string[];
            split: number[];
            most: number | null;
            blockId: string | null;
            pinned: boolean;
            pupilIds: string[];
            faults: string[];
            /** @description By block. */
            cells: components["schemas"]["BoardCellDto"][];
        };
        SeatedChoiceDto: {
            subjectId: string;
            /** @enum {string} */
            level: "basic" | "advanced";
            /**
             * @description Re-blocking changes exam courses last.
             * @enum {string}
             */
            status: "voluntary" | "oral" | "written" | "exam";
            courseId: string | null;
            pinned: boolean;
        };
        YearPupilDto: {
            id: string;
            name: string;
            classId: string | null;
            choices: components["schemas"]["SeatedChoiceDto"][];
            /** @description A sentence for each rule that the choices break. */
            brokenRules: string[];
        };
        DemandDto: {
            subjectId: string;
            /** @enum {string} */
            level: "basic" | "advanced";
            pupils: number;
            courses: number;
            proposed: number;
        };
        OfferDto: {
            subjectId: string;
            /** @enum {string} */
            level: "basic" | "advanced";
        };
        UnmetChoiceDto: {
            subjectId: string;
            /** @enum {string} */
            level: "basic" | "advanced";
            pupilId: string;
            /** @enum {string} */
            cause: "not-offered" | "no-block" | "no-seat" | "clash";
            why: string;
            /** @description What would fit in its place. */
            alternatives: components["schemas"]["OfferDto"][];
        };
        BlockingFiguresDto: {
            unmetChoices: number;
            /** @description Those with an unmet choice. */
            pupilsAffected: number;
            /** @description The pupils by which courses exceed their limits. */
            overLimit: number;
            /** @description The largest difference in size between courses of one subject and level. */
            widestGap: number;
            /** @description Those who lose or change a seat. */
            movedPupils: number;
            /** @description The seats that are lost or changed: voluntary, oral, written and exam. */
            movedSeats: number[];
            movedCourses: number;
        };
        OptionBoardDto: {
            year: components["schemas"]["OptionYearDto"];
            blocks: components["schemas"]["OptionBlockDto"][];
            courses: components["schemas"]["OptionCourseDto"][];
            pupils: components["schemas"]["YearPupilDto"][];
            demand: components["schemas"]["DemandDto"][];
            unmet: components["schemas"]["UnmetChoiceDto"][];
            figures: components["schemas"]["BlockingFiguresDto"];
            /** @description The most choices that one pupil has. */
            blocksNeeded: number;
            /** @description Whether the timetable has the courses, pupils and couplings as they are here. */
            timetabled: boolean;
        };
        CourseCountDto: {
            subjectId: string;
            /** @enum {string} */
            level: "basic" | "advanced";
            /** @description What the sender saw. */
            from: number;
            to: number;
        };
        CourseCountsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            counts: components["schemas"]["CourseCountDto"][];
        };
        BlockingSearchDto: {
            /** @description Another seed may give another result. */
            seed?: number;
            /** @description At most; 10 unless given. */
            seconds?: number;
            /**
             * @description The courses that may move: `all`, those without a block, or `none`.
             * @enum {string}
             */
            scope?: "all" | "open" | "none";
            /** @description Moves as few pupils as it can, exam courses last. */
            gently?: boolean;
        };
        PupilSeatsDto: {
            /** @description By choice, an index into the year's courses, or -1. */
            courses: number[];
        };
        BlockingDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description Tells whether the year has changed since the search. */
            basis: string;
            /** @description By course, an index into the year's blocks, or -1. */
            blocks: number[];
            /** @description By pupil. */
            seats: components["schemas"]["PupilSeatsDto"][];
        };
        BlockingProposalDto: {
            /** @description To be sent back as it is. */
            blocking: components["schemas"]["BlockingDto"];
            figures: components["schemas"]["BlockingFiguresDto"];
            /** @description No blocking leaves fewer choices unmet than this. */
            leastUnmet: number;
        };
        ChooseAgainDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            pupilId: string;
            /** @description Names the choice. */
            subjectId: string;
            /** @description Null just drops the choice. */
            instead: components["schemas"]["OfferDto"] | null;
        };
        OptionBlockFieldsDto: {
            /** @description Required when adding. */
            yearId?: string;
            /** @description Required when adding, and unique in its year. */
            code?: string;
            /** @enum {string|null} */
            level?: "basic" | "advanced" | null;
            /** @description Takes no longer course. */
            periods?: number | null;
            /** @description The search leaves it as it is. */
            closed?: boolean;
            barredTeacherIds?: string[];
        };
        OptionBlockChangeDto: {
            id: string;
            /** @description What the sender saw in each field of `to`. */
            from: components["schemas"]["OptionBlockFieldsDto"];
            to: components["schemas"]["OptionBlockFieldsDto"];
        };
        OptionBlockEditsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            add?: components["schemas"]["OptionBlockFieldsDto"][];
            change?: components["schemas"]["OptionBlockChangeDto"][];
            remove?: string[];
        };
        OptionCourseFieldsDto: {
            /** @description Required when adding. */
            yearId?: string;
            /** @description Required when adding, and unique in its year. */
            code?: string;
            /** @description Required when adding. */
            subjectId?: string;
            /** @enum {string} */
            level?: "basic" | "advanced";
            teacherIds?: string[];
            split?: number[];
            most?: number | null;
            /** @description It stays in its block. */
            pinned?: boolean;
        };
        OptionCourseChangeDto: {
            id: string;
            /** @description What the sender saw in each field of `to`. */
            from: components["schemas"]["OptionCourseFieldsDto"];
            to: components["schemas"]["OptionCourseFieldsDto"];
        };
        OptionCourseEditsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            add?: components["schemas"]["OptionCourseFieldsDto"][];
            change?: components["schemas"]["OptionCourseChangeDto"][];
            remove?: string[];
        };
        BlockMoveDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            courseId: string;
            /** @description The block in which the sender saw it. */
            from: string | null;
            to: string | null;
        };
        SeatRequestDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            pupilId: string;
            /** @description Names the choice. */
            subjectId: string;
            /** @description The course in which the sender saw the pupil. */
            from: string | null;
            to: string | null;
            pinned?: boolean;
        };
        BandEntryDto: {
            /** @description Any course of the band. */
            courseId: string;
            column: number;
            /** @description Null sets it aside. */
            row: number | null;
            pinned: boolean;
        };
        BandGridDto: {
            /** @description By column, the year or class whose bands it holds. */
            groupIds: string[];
            rows: number;
            entries: components["schemas"]["BandEntryDto"][];
        };
        BandDto: {
            name: string;
            /** @description The classes that have pupils in it. */
            classIds: string[];
            teacherIds: string[];
            /** @description By course. */
            subjectIds: string[];
            periods: number;
            unplacedPeriods: number;
        };
        BandRowDto: {
            /** @description Those who are in more than one of its bands. */
            teacherIds: string[];
            /** @description Whether any pupils are. */
            pupils: boolean;
        };
        BandsDto: {
            grid: components["schemas"]["BandGridDto"];
            /** @description By entry of the grid. */
            bands: components["schemas"]["BandDto"][];
            rows: components["schemas"]["BandRowDto"][];
            timetableId: string | null;
        };
        ArrangeBandsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description What the sender saw. */
            from: components["schemas"]["BandGridDto"];
            to: components["schemas"]["BandGridDto"];
        };
        SeedDto: {
            /** @description Another seed may give another result. */
            seed?: number;
        };
        PlaceRowDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            timetableId: string;
            row: number;
        };
        ExamStartDto: {
            /** Format: date */
            date: string;
            /** @description From 0. */
            period: number;
        };
        ExamSeatsDto: {
            roomId: string;
            /** @description Null is as many as are free. */
            seats: number | null;
        };
        ExamSittingDto: {
            roomId: string | null;
            /** @description The rooms that the cover plan has given it instead, in words. */
            roomsInstead: string | null;
            size: number;
        };
        ExamDto: {
            id: string;
            /** @description Its title or subject, and its groups. */
            name: string;
            title: string;
            subjectId: string | null;
            seasonId: string | null;
            groupIds: string[];
            /** @description A list is empty without `pupils.read`. */
            pupilIds: string[] | null;
            size: number | null;
            teacherIds: string[];
            resitOf: string | null;
            /** @description Exams that have the same one start together. */
            togetherId: string | null;
            length: number;
            minutes: number | null;
            start: components["schemas"]["ExamStartDto"] | null;
            pinned: boolean;
            rooms: components["schemas"]["ExamSeatsDto"][];
            allowedRoomIds: string[];
            lessonsLapse: boolean;
            lapsesCount: boolean;
            value: string;
            /** @description How many sit it. 0 if nothing says. */
            candidates: number;
            /** @description How they are spread over its rooms. */
            sittings: components["schemas"]["ExamSittingDto"][];
            /** @description Those who are really there. */
            invigilatorIds: string[];
            /** @description The periods of invigilation that its rooms still lack. */
            unstaffed: number;
            /** @description It is a class test that the caller may withdraw as its teacher. */
            withdrawable: boolean;
        };
        ExamFaultDto: {
            /** @enum {string} */
            kind: "clash" | "day-limit" | "week-limit" | "banned" | "no-school" | "no-lesson" | "pupils-away" | "outside-season" | "apart" | "early-resit" | "room-taken" | "room-full" | "room-shared" | "invigilator-twice";
            date: string;
            examIds: string[];
            message: string;
            /** @description The names of those concerned. Empty without `pupils.read`. */
            pupils: string[];
        };
        ExamRoomDto: {
            roomId: string;
            /** @description Null is the room's capacity. */
            seats: number | null;
            invigilators: number;
        };
        ExamSeasonDto: {
            id: string;
            name: string;
            from: string;
            to: string;
            starts: number[];
            inOwnLessons: boolean;
            rooms: components["schemas"]["ExamRoomDto"][];
            examsPerRoom: number;
            mostPerDay: number | null;
            mostPerWeek: number | null;
            freeGroupIds: string[];
            /** @description Empty without `exams.edit`. */
            exemptIds: string[];
        };
        ExamBanDto: {
            id: string;
            name: string;
            from: string;
            to: string;
            groupIds: string[];
        };
        NamedInvigilationWeightDto: {
            /** @enum {string} */
            criterion: "course-teacher" | "freed" | "subject-teacher" | "fairness" | "same-day" | "waiting" | "free-day" | "teaching";
            weight: number;
            name: string;
            /** @description It speaks for a teacher, not against. */
            merit: boolean;
        };
        ExamRulesDto: {
            mostPerDay: number | null;
            mostPerWeek: number | null;
            noticeDays: number;
            baseTarget: number | null;
            perTenLost: number;
            fromLessons: boolean;
            weights: components["schemas"]["NamedInvigilationWeightDto"][];
        };
        ExamsDto: {
            /** @description By start; those without come first. */
            exams: components["schemas"]["ExamDto"][];
            /** @description From today on. */
            faults: components["schemas"]["ExamFaultDto"][];
            /** @description The caller is a teacher, and may set tests in their own lessons. */
            setsTests: boolean;
            seasons: components["schemas"]["ExamSeasonDto"][];
            bans: components["schemas"]["ExamBanDto"][];
            rules: components["schemas"]["ExamRulesDto"];
        };
        ExamLoadDto: {
            /** @description The day, or the week's first. */
            date: string;
            examIds: string[];
            /** @description The most that one pupil sits. */
            most: number;
            /**
             * @description Compared with the limit.
             * @enum {string}
             */
            level: "below" | "full" | "over";
        };
        ClassExamLoadDto: {
            groupId: string;
            days: components["schemas"]["ExamLoadDto"][];
            weeks: components["schemas"]["ExamLoadDto"][];
            /** @description The exam-free dates that bind any of its pupils. */
            banIds: string[];
        };
        ExamFieldsDto: {
            /** @description Needed if there is no subject. */
            title?: string;
            subjectId?: string | null;
            /** @description Null is a test during term. */
            seasonId?: string | null;
            groupIds?: string[];
            /** @description Only these sit it. Null is everyone in its groups. */
            pupilIds?: string[] | null;
            /** @description Null follows from its groups or pupils. */
            size?: number | null;
            /** @description Empty is those who teach its pupils the subject. */
            teacherIds?: string[];
            resitOf?: string | null;
            /** @description In periods, without extra time. */
            length?: number;
            /** @description Null is from bell to bell. */
            minutes?: number | null;
            start?: components["schemas"]["ExamStartDto"] | null;
            /** @description The scheduler keeps its time and rooms. */
            pinned?: boolean;
            rooms?: components["schemas"]["ExamSeatsDto"][];
            /** @description The scheduler chooses among these. Empty is the season's. */
            allowedRoomIds?: string[];
            /** @description Its pupils' lessons lapse. */
            lessonsLapse?: boolean;
            /** @description Those are minus for their teachers. */
            lapsesCount?: boolean;
            /** @description what invigilating one period counts for: a decimal like "0.5", as text */
            value?: string;
        };
        ExamChangeDto: {
            id: string;
            /** @description What the sender saw in each field of `to`. */
            from: components["schemas"]["ExamFieldsDto"];
            to: components["schemas"]["ExamFieldsDto"];
        };
        ExamEditsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            add?: components["schemas"]["ExamFieldsDto"][];
            change?: components["schemas"]["ExamChangeDto"][];
            remove?: string[];
        };
        CourseExamsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            courseIds: string[];
            seasonId: string | null;
            length: number;
        };
        JoinExamsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            examIds: string[];
            /** @description False frees them from those that they start with. */
            together: boolean;
        };
        ExamSearchDto: {
            seasonId: string;
            /** @description Left out, 3. */
            seconds?: number;
            /** @description Left out, another each time. */
            seed?: number;
        };
        ExamPlacingDto: {
            examId: string;
            /** @description The start that the sender saw. */
            from: components["schemas"]["ExamStartDto"] | null;
            start: components["schemas"]["ExamStartDto"] | null;
            rooms: components["schemas"]["ExamSeatsDto"][];
        };
        ExamTroubleDto: {
            examId: string;
            why: string;
        };
        ExamProposalDto: {
            /** @description To be sent to `placements`. */
            placings: components["schemas"]["ExamPlacingDto"][];
            /** @description Exams that are left without a time or a room. */
            troubles: components["schemas"]["ExamTroubleDto"][];
            /** @description How often a pupil has two exams on one day. */
            sameDay: number;
            /** @description How often on two days running. */
            nextDay: number;
        };
        PlaceExamsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            placings: components["schemas"]["ExamPlacingDto"][];
        };
        TestLessonDto: {
            courseId: string;
            /** @description Its subject and groups. */
            name: string;
            date: string;
            period: number;
            length: number;
            /** @description Why no test can be set in it. */
            obstacle: string | null;
        };
        ClassTestDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            courseId: string;
            /** Format: date */
            date: string;
            /** @description From 0. */
            period: number;
            /** @description In periods. */
            length: number;
            /** @description Left out, the subject. */
            title?: string;
        };
        InvigilatorDto: {
            id: string;
            teacherId: string;
            binding: boolean;
            /** @description They have been marked absent since. The cover plan has a vacancy for it. */
            absent: boolean;
            /** @description They teach then, so that lesson needs cover. */
            leavesLesson: boolean;
        };
        ExamPostDto: {
            id: string;
            date: string;
            period: number;
            roomId: string | null;
            /** @description The rooms that the cover plan has given it instead, in words. */
            roomsInstead: string | null;
            examIds: string[];
            /** @description The names of its exams. */
            papers: string;
            /** @description Only those with extra time are still writing. */
            extraTime: boolean;
            needed: number;
            /** @description All of its pupils are away. */
            lapsed: boolean;
            /** @description How many it lacks, after absences and cover. */
            open: number;
            invigilators: components["schemas"]["InvigilatorDto"][];
            /** @description Those whom the cover plan has brought in. */
            substituteIds: string[];
        };
        InvigilationWorkloadDto: {
            teacherId: string;
            /** @description Of a full post. */
            share: number;
            /** @description The periods of their teaching that lapse for exams. */
            lost: number;
            exempt: boolean;
            target: number;
            /** @description The periods that they really invigilate. */
            assigned: number;
        };
        InvigilationPlanDto: {
            /** @description Each room in each period. */
            posts: components["schemas"]["ExamPostDto"][];
            /** @description Without `exams.edit`, only the caller's own. */
            workloads: components["schemas"]["InvigilationWorkloadDto"][];
        };
        InvigilatorReasonDto: {
            text: string;
            points: number;
        };
        InvigilatorChoiceDto: {
            teacherId: string;
            score: number;
            reasons: components["schemas"]["InvigilatorReasonDto"][];
            /** @description Why they cannot. */
            obstacle: string | null;
            /** @description Why they are never proposed. */
            caution: string | null;
        };
        ProposedInvigilatorDto: {
            postId: string;
            teacherId: string;
            /** @description What speaks for and against them. */
            reasons: string[];
        };
        InvigilationProposalDto: {
            /** @description To be assigned with `binding: false`. */
            add: components["schemas"]["ProposedInvigilatorDto"][];
            remove: string[];
            /** @description Places that nobody can fill. */
            open: number;
            /** @description It is proved that no plan has more points. */
            optimal: boolean;
        };
        InvigilatorAssignmentDto: {
            postId: string;
            teacherId: string;
            /** @description Left out, true: no proposal replaces them. */
            binding?: boolean;
        };
        AssignInvigilatorsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            add?: components["schemas"]["InvigilatorAssignmentDto"][];
            /** @description Ids of invigilators, as the plan lists them. */
            remove?: string[];
        };
        CourseTeachersDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** Format: date */
            date: string;
            period: number;
        };
        HeadcountDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            postId: string;
            /** @description Null is the usual number. */
            count: number | null;
        };
        ExamSeasonFieldsDto: {
            name?: string;
            /** Format: date */
            from?: string;
            /** Format: date */
            to?: string;
            /** @description The periods in which exams may start, from 0. */
            starts?: number[];
            /** @description An exam starts only in a lesson of its subject and pupils. */
            inOwnLessons?: boolean;
            rooms?: components["schemas"]["ExamRoomDto"][];
            examsPerRoom?: number;
            /** @description For one pupil. Null is no limit. */
            mostPerDay?: number | null;
            /** @description For one pupil. Null is no limit. */
            mostPerWeek?: number | null;
            /** @description Groups that have no lessons during the season. */
            freeGroupIds?: string[];
            /** @description Teachers who are not proposed as invigilators. */
            exemptIds?: string[];
        };
        ExamSeasonChangeDto: {
            id: string;
            /** @description What the sender saw in each field of `to`. */
            from: components["schemas"]["ExamSeasonFieldsDto"];
            to: components["schemas"]["ExamSeasonFieldsDto"];
        };
        ExamSeasonEditsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            add?: components["schemas"]["ExamSeasonFieldsDto"][];
            change?: components["schemas"]["ExamSeasonChangeDto"][];
            remove?: string[];
        };
        ExamBanFieldsDto: {
            name?: string;
            /** Format: date */
            from?: string;
            /** Format: date */
            to?: string;
            /** @description Empty is the whole school. */
            groupIds?: string[];
        };
        ExamBanChangeDto: {
            id: string;
            /** @description What the sender saw in each field of `to`. */
            from: components["schemas"]["ExamBanFieldsDto"];
            to: components["schemas"]["ExamBanFieldsDto"];
        };
        ExamBanEditsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            add?: components["schemas"]["ExamBanFieldsDto"][];
            change?: components["schemas"]["ExamBanChangeDto"][];
            remove?: string[];
        };
        InvigilationWeightDto: {
            /** @enum {string} */
            criterion: "course-teacher" | "freed" | "subject-teacher" | "fairness" | "same-day" | "waiting" | "free-day" | "teaching";
            weight: number;
        };
        ChangeExamRulesDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description For one pupil. Null is no limit. */
            mostPerDay?: number | null;
            /** @description For one pupil. Null is no limit. */
            mostPerWeek?: number | null;
            noticeDays?: number;
            /** @description Periods for a full post. Null shares out what is needed. */
            baseTarget?: number | null;
            /** @description The periods that ten lost lessons add to a target. */
            perTenLost?: number;
            /** @description A proposal may take teachers out of their lessons. */
            fromLessons?: boolean;
            weights?: components["schemas"]["InvigilationWeightDto"][];
        };
        ExtraTimeDto: {
            pupilId: string;
            percent: number;
        };
        SetExtraTimeDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            pupilId: string;
            /** @description 0 takes it away. */
            percent: number;
        };
        MeetingFieldsDto: {
            teacherIds: string[];
            groupIds: string[];
            roomIds: string[];
            title: string;
            /** Format: date */
            date: string;
            period: number;
            /** @description In periods. */
            length: number;
            /** @description Lessons give way to it, and become vacancies. */
            displace: boolean;
            /** @description Each period is plus for the teachers who attend. */
            extra: boolean;
        };
        HindranceDto: {
            /** @enum {string} */
            kind: "booked" | "absent" | "unavailable" | "lesson";
            text: string;
        };
        MeetingDto: {
            id: string;
            /** @description Shared by the class councils of one round. */
            roundId: string | null;
            fields: components["schemas"]["MeetingFieldsDto"];
            /** @description The rooms that the cover plan has given it instead, in words. */
            roomsInstead: string | null;
            /** @description What else the cover plan has decided about it, in words. */
            coverNote: string | null;
            /** @description Who is not free by now. Empty for a past day. */
            hindrances: components["schemas"]["HindranceDto"][];
        };
        NewMeetingDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            teacherIds: string[];
            groupIds: string[];
            roomIds: string[];
            title: string;
            /** Format: date */
            date: string;
            period: number;
            /** @description In periods. */
            length: number;
            /** @description Lessons give way to it, and become vacancies. */
            displace: boolean;
            /** @description Each period is plus for the teachers who attend. */
            extra: boolean;
        };
        MeetingChangeDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description The meeting as the sender saw it. */
            from: components["schemas"]["MeetingFieldsDto"];
            to: components["schemas"]["MeetingFieldsDto"];
        };
        CancelMeetingsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            meetingIds: string[];
        };
        FreeTimeQueryDto: {
            teacherIds: string[];
            groupIds: string[];
            roomIds: string[];
            /** Format: date */
            from: string;
            /** Format: date */
            to: string;
            firstPeriod?: number;
            lastPeriod?: number;
            /** @description In periods. */
            length: number;
        };
        FreeTimeDto: {
            date: string;
            period: number;
            length: number;
            /** @description One for each participant who is not free. */
            hindrances: components["schemas"]["HindranceDto"][];
            /** @description Teachers who have nothing else on that day. */
            comingInIds: string[];
        };
        FreeTimesDto: {
            /** @description At how many times everyone is free. */
            free: number;
            /** @description The best, with near misses after those that are free. */
            times: components["schemas"]["FreeTimeDto"][];
        };
        CouncilQueryDto: {
            /** Format: date */
            from: string;
            /** Format: date */
            to: string;
            firstPeriod?: number;
            lastPeriod?: number;
            /** @description In periods. */
            length: number;
            classIds: string[];
            /** @description Teachers who may be in several councils at once. */
            floatingIds: string[];
            /** @description One for each council of a sitting. With none, each class meets in its own room. */
            roomIds: string[];
            mostParallel?: number;
            /** @description Lessons give way to it, and become vacancies. */
            displace: boolean;
        };
        ProposedCouncilDto: {
            classId: string;
            teacherIds: string[];
            roomId: string | null;
            /** @description Who will not come, or must leave a lesson. */
            hindrances: components["schemas"]["HindranceDto"][];
        };
        SittingDto: {
            /** @description Null if no time is left for it. */
            date: string | null;
            period: number | null;
            councils: components["schemas"]["ProposedCouncilDto"][];
        };
        CouncilProposalDto: {
            sittings: components["schemas"]["SittingDto"][];
            /** @description False if the time ran out before it was proved that fewer will not do. */
            optimal: boolean;
        };
        DatedCouncilDto: {
            classId: string;
            /** Format: date */
            date: string;
            period: number;
            roomId: string | null;
        };
        CouncilsBookingDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description Each council's title is this, followed by its class. */
            title: string;
            /** @description In periods. */
            length: number;
            floatingIds: string[];
            /** @description Lessons give way to it, and become vacancies. */
            displace: boolean;
            councils: components["schemas"]["DatedCouncilDto"][];
        };
        StaffingSettingsDto: {
            /** @description a decimal of up to two places like "25.5", as text */
            fullPost?: string | null;
            eveningFrom?: number | null;
            /** @description a decimal like "1.25", as text */
            eveningWeight?: string;
            carryIntoTarget?: boolean;
        };
        CurriculumRowDto: {
            /** @description The year, such as 5. */
            level?: number;
            /** @description Empty for the whole year. */
            track?: string;
            subjectId?: string;
            /** @description The lengths of the lessons. */
            split?: number[];
            weeks?: components["schemas"]["WeeksDto"];
            /** @description a decimal like "1.25", as text */
            weight?: string;
            id: string;
        };
        ClassTermsRowDto: {
            classId?: string;
            /** @description Null is the number in its code. */
            level?: number | null;
            track?: string;
            /** @description a decimal like "1.25", as text */
            weight?: string;
            id: string;
        };
        SubjectTermsRowDto: {
            subjectId?: string;
            /** @description a decimal like "1.25", as text */
            weight?: string;
            rotationYears?: number | null;
            id: string;
        };
        FullPostRowDto: {
            teacherId?: string;
            /** @description a decimal of up to two places like "25.5", as text */
            periods?: string;
            id: string;
        };
        PartTimeRowDto: {
            teacherId?: string;
            /** @description a month like 2026-12 */
            from?: string;
            /** @description a decimal of up to two places like "25.5", as text */
            periods?: string | null;
            id: string;
        };
        LoadAdjustmentRowDto: {
            teacherId?: string;
            /** @enum {string} */
            kind?: "reduction" | "addition" | "carried";
            /** @description a decimal like "-1.5", as text */
            amount?: string;
            /** @description a reason of up to 200 characters */
            why?: string;
            /** @description Null is every open term. */
            termId?: string | null;
            id: string;
        };
        ReductionQuotaRowDto: {
            /** @description a reason of up to 200 characters */
            why?: string;
            /** @description a decimal of up to two places like "25.5", as text */
            periods?: string;
            id: string;
        };
        LevelRangeRowDto: {
            teacherId?: string;
            subjectId?: string | null;
            lowest?: number | null;
            highest?: number | null;
            id: string;
        };
        TeachingWishRowDto: {
            teacherId?: string;
            subjectId?: string | null;
            lowest?: number | null;
            highest?: number | null;
            classId?: string | null;
            /** @enum {string} */
            kind?: "refuses" | "dislikes" | "likes";
            id: string;
        };
        StaffingTermRowDto: {
            /** @description a name of up to 100 characters */
            name?: string;
            /** Format: date */
            from?: string;
            /** Format: date */
            to?: string;
            /** @description How many weeks of teaching it counts as. */
            weeks?: number;
            /** @description Whether it opens with the balances of the term before. */
            carries?: boolean;
            id: string;
        };
        StaffingTablesDto: {
            settings: components["schemas"]["StaffingSettingsDto"];
            curriculum: components["schemas"]["CurriculumRowDto"][];
            classes: components["schemas"]["ClassTermsRowDto"][];
            subjects: components["schemas"]["SubjectTermsRowDto"][];
            posts: components["schemas"]["FullPostRowDto"][];
            partTime: components["schemas"]["PartTimeRowDto"][];
            adjustments: components["schemas"]["LoadAdjustmentRowDto"][];
            quotas: components["schemas"]["ReductionQuotaRowDto"][];
            levels: components["schemas"]["LevelRangeRowDto"][];
            wishes: components["schemas"]["TeachingWishRowDto"][];
            terms: components["schemas"]["StaffingTermRowDto"][];
            consolidatedTermIds: string[];
        };
        ChangeStaffingSettingsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description a decimal of up to two places like "25.5", as text */
            fullPost?: string | null;
            eveningFrom?: number | null;
            /** @description a decimal like "1.25", as text */
            eveningWeight?: string;
            carryIntoTarget?: boolean;
        };
        CurriculumFieldsDto: {
            /** @description The year, such as 5. */
            level?: number;
            /** @description Empty for the whole year. */
            track?: string;
            subjectId?: string;
            /** @description The lengths of the lessons. */
            split?: number[];
            weeks?: components["schemas"]["WeeksDto"];
            /** @description a decimal like "1.25", as text */
            weight?: string;
        };
        CurriculumChangeDto: {
            id: string;
            /** @description What the sender saw in each field of `to`. */
            from: components["schemas"]["CurriculumFieldsDto"];
            to: components["schemas"]["CurriculumFieldsDto"];
        };
        CurriculumEditsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            add?: components["schemas"]["CurriculumFieldsDto"][];
            change?: components["schemas"]["CurriculumChangeDto"][];
            remove?: string[];
        };
        ClassTermsFieldsDto: {
            classId?: string;
            /** @description Null is the number in its code. */
            level?: number | null;
            track?: string;
            /** @description a decimal like "1.25", as text */
            weight?: string;
        };
        ClassTermsChangeDto: {
            id: string;
            /** @description What the sender saw in each field of `to`. */
            from: components["schemas"]["ClassTermsFieldsDto"];
            to: components["schemas"]["ClassTermsFieldsDto"];
        };
        ClassTermsEditsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            add?: components["schemas"]["ClassTermsFieldsDto"][];
            change?: components["schemas"]["ClassTermsChangeDto"][];
            remove?: string[];
        };
        SubjectTermsFieldsDto: {
            subjectId?: string;
            /** @description a decimal like "1.25", as text */
            weight?: string;
            rotationYears?: number | null;
        };
        SubjectTermsChangeDto: {
            id: string;
            /** @description What the sender saw in each field of `to`. */
            from: components["schemas"]["SubjectTermsFieldsDto"];
            to: components["schemas"]["SubjectTermsFieldsDto"];
        };
        SubjectTermsEditsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            add?: components["schemas"]["SubjectTermsFieldsDto"][];
            change?: components["schemas"]["SubjectTermsChangeDto"][];
            remove?: string[];
        };
        FullPostFieldsDto: {
            teacherId?: string;
            /** @description a decimal of up to two places like "25.5", as text */
            periods?: string;
        };
        FullPostChangeDto: {
            id: string;
            /** @description What the sender saw in each field of `to`. */
            from: components["schemas"]["FullPostFieldsDto"];
            to: components["schemas"]["FullPostFieldsDto"];
        };
        FullPostEditsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            add?: components["schemas"]["FullPostFieldsDto"][];
            change?: components["schemas"]["FullPostChangeDto"][];
            remove?: string[];
        };
        PartTimeFieldsDto: {
            teacherId?: string;
            /** @description a month like 2026-12 */
            from?: string;
            /** @description a decimal of up to two places like "25.5", as text */
            periods?: string | null;
        };
        PartTimeChangeDto: {
            id: string;
            /** @description What the sender saw in each field of `to`. */
            from: components["schemas"]["PartTimeFieldsDto"];
            to: components["schemas"]["PartTimeFieldsDto"];
        };
        PartTimeEditsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            add?: components["schemas"]["PartTimeFieldsDto"][];
            change?: components["schemas"]["PartTimeChangeDto"][];
            remove?: string[];
        };
        LoadAdjustmentFieldsDto: {
            teacherId?: string;
            /** @enum {string} */
            kind?: "reduction" | "addition" | "carried";
            /** @description a decimal like "-1.5", as text */
            amount?: string;
            /** @description a reason of up to 200 characters */
            why?: string;
            /** @description Null is every open term. */
            termId?: string | null;
        };
        LoadAdjustmentChangeDto: {
            id: string;
            /** @description What the sender saw in each field of `to`. */
            from: components["schemas"]["LoadAdjustmentFieldsDto"];
            to: components["schemas"]["LoadAdjustmentFieldsDto"];
        };
        LoadAdjustmentEditsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            add?: components["schemas"]["LoadAdjustmentFieldsDto"][];
            change?: components["schemas"]["LoadAdjustmentChangeDto"][];
            remove?: string[];
        };
        ReductionQuotaFieldsDto: {
            /** @description a reason of up to 200 characters */
            why?: string;
            /** @description a decimal of up to two places like "25.5", as text */
            periods?: string;
        };
        ReductionQuotaChangeDto: {
            id: string;
            /** @description What the sender saw in each field of `to`. */
            from: components["schemas"]["ReductionQuotaFieldsDto"];
            to: components["schemas"]["ReductionQuotaFieldsDto"];
        };
        ReductionQuotaEditsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            add?: components["schemas"]["ReductionQuotaFieldsDto"][];
            change?: components["schemas"]["ReductionQuotaChangeDto"][];
            remove?: string[];
        };
        LevelRangeFieldsDto: {
            teacherId?: string;
            subjectId?: string | null;
            lowest?: number | null;
            highest?: number | null;
        };
        LevelRangeChangeDto: {
            id: string;
            /** @description What the sender saw in each field of `to`. */
            from: components["schemas"]["LevelRangeFieldsDto"];
            to: components["schemas"]["LevelRangeFieldsDto"];
        };
        LevelRangeEditsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            add?: components["schemas"]["LevelRangeFieldsDto"][];
            change?: components["schemas"]["LevelRangeChangeDto"][];
            remove?: string[];
        };
        TeachingWishFieldsDto: {
            teacherId?: string;
            subjectId?: string | null;
            lowest?: number | null;
            highest?: number | null;
            classId?: string | null;
            /** @enum {string} */
            kind?: "refuses" | "dislikes" | "likes";
        };
        TeachingWishChangeDto: {
            id: string;
            /** @description What the sender saw in each field of `to`. */
            from: components["schemas"]["TeachingWishFieldsDto"];
            to: components["schemas"]["TeachingWishFieldsDto"];
        };
        TeachingWishEditsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            add?: components["schemas"]["TeachingWishFieldsDto"][];
            change?: components["schemas"]["TeachingWishChangeDto"][];
            remove?: string[];
        };
        StaffingTermFieldsDto: {
            /** @description a name of up to 100 characters */
            name?: string;
            /** Format: date */
            from?: string;
            /** Format: date */
            to?: string;
            /** @description How many weeks of teaching it counts as. */
            weeks?: number;
            /** @description Whether it opens with the balances of the term before. */
            carries?: boolean;
        };
        StaffingTermChangeDto: {
            id: string;
            /** @description What the sender saw in each field of `to`. */
            from: components["schemas"]["StaffingTermFieldsDto"];
            to: components["schemas"]["StaffingTermFieldsDto"];
        };
        StaffingTermEditsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            add?: components["schemas"]["StaffingTermFieldsDto"][];
            change?: components["schemas"]["StaffingTermChangeDto"][];
            remove?: string[];
        };
        AccountLineDto: {
            /** @enum {string} */
            kind: "reduction" | "addition" | "carried";
            /** @description A decimal, in weekly periods. */
            amount: string;
            why: string;
        };
        TeachingLineDto: {
            name: string;
            /** @description A decimal, in weekly periods. In the average week. */
            periods: string;
            /** @description A decimal, in weekly periods. With all weights. */
            amount: string;
        };
        LoadAccountDto: {
            /** @description A decimal, in weekly periods. Null for a teacher without a full post. */
            contract: string | null;
            /** @description A decimal, in weekly periods. */
            additions: string;
            /** @description A decimal, in weekly periods. */
            reductions: string;
            /** @description A decimal, in weekly periods. Plus is overtime. */
            carried: string;
            /** @description A decimal, in weekly periods. */
            target: string | null;
            /** @description A decimal, in weekly periods. */
            actual: string;
            /** @description A decimal, in weekly periods. Actual less target. */
            balance: string | null;
            /** @description A decimal, in weekly periods. What opens the next term. */
            closing: string | null;
            teacherId: string;
            /** @description Of a full post, as a decimal. */
            share: string;
            adjustments: components["schemas"]["AccountLineDto"][];
            teaching: components["schemas"]["TeachingLineDto"][];
        };
        LoadFiguresDto: {
            /** @description A decimal, in weekly periods. Null for a teacher without a full post. */
            contract: string | null;
            /** @description A decimal, in weekly periods. */
            additions: string;
            /** @description A decimal, in weekly periods. */
            reductions: string;
            /** @description A decimal, in weekly periods. Plus is overtime. */
            carried: string;
            /** @description A decimal, in weekly periods. */
            target: string | null;
            /** @description A decimal, in weekly periods. */
            actual: string;
            /** @description A decimal, in weekly periods. Actual less target. */
            balance: string | null;
            /** @description A decimal, in weekly periods. What opens the next term. */
            closing: string | null;
        };
        QuotaUseDto: {
            why: string;
            /** @description A decimal, in weekly periods. */
            periods: string;
            /** @description A decimal, in weekly periods. */
            used: string;
            exceeded: boolean;
        };
        LoadAccountsDto: {
            /** @description Null if the school has no open term. */
            termId: string | null;
            consolidated: boolean;
            accounts: components["schemas"]["LoadAccountDto"][];
            totals: components["schemas"]["LoadFiguresDto"];
            quotas: components["schemas"]["QuotaUseDto"][];
        };
        MatrixCellDto: {
            subjectId: string;
            /** @description A decimal, in weekly periods. Null outside the curriculum. */
            target: string | null;
            /** @description A decimal, in weekly periods. */
            actual: string;
            courseIds: string[];
        };
        MatrixRowDto: {
            classId: string;
            level: number | null;
            /** @description A decimal, in weekly periods. */
            target: string;
            /** @description A decimal, in weekly periods. The sum of its subjects. */
            actual: string;
            /** @description A decimal, in weekly periods. What the pupils with the most lessons attend. */
            attended: string;
            cells: components["schemas"]["MatrixCellDto"][];
        };
        StaffedCourseDto: {
            name: string;
            /** @description A decimal, in weekly periods. In the average week. */
            periods: string;
            /** @description A decimal, in weekly periods. With all weights. */
            amount: string;
            id: string;
            subjectId: string;
            teacherIds: string[];
            /** @description Who taught these pupils the subject last year. */
            formerTeacherIds: string[];
            locked: boolean;
            /** @description What speaks against its teachers. */
            objections: string[];
        };
        StaffingMatrixDto: {
            rows: components["schemas"]["MatrixRowDto"][];
            courses: components["schemas"]["StaffedCourseDto"][];
            /** @description How many courses the curricula would add. */
            missing: number;
        };
        StaffingCandidateDto: {
            teacherId: string;
            /** @enum {string} */
            qualification: "unqualified" | "other-years" | "qualified";
            /** @enum {string|null} */
            wish: "refuses" | "dislikes" | "likes" | null;
            /** @enum {string|null} */
            history: "continues" | "rotates" | null;
            /** @description A decimal, in weekly periods. */
            inSubject: string;
            /** @description A decimal, in weekly periods. */
            inOthers: string;
            /** @description A decimal, in weekly periods. Negative if they have too much. */
            remaining: string | null;
        };
        GenerateCoursesDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description A year, such as 5. */
            level?: number;
            classId?: string;
            subjectId?: string;
            courseId?: string;
        };
        ReassignmentDto: {
            courseId: string;
            /** @description The teachers that the sender saw. */
            from: string[];
            to: string[];
        };
        AssignTeachersDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            changes: components["schemas"]["ReassignmentDto"][];
        };
        AssignBelowDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description A year, such as 5. */
            level?: number;
            classId?: string;
            subjectId?: string;
            courseId?: string;
            /** @description Null opens the courses. */
            teacherId: string | null;
            /** @description Also gives away unlocked courses that have a teacher. */
            replace?: boolean;
        };
        LockAssignmentsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            courseIds: string[];
            locked: boolean;
        };
        StaffingRequestDto: {
            /** @description A year, such as 5. */
            level?: number;
            classId?: string;
            subjectId?: string;
            courseId?: string;
            /** @description Also gives out anew the unlocked courses that have one teacher. */
            redo?: boolean;
            /** @description a decimal of up to two places like "25.5", as text */
            over?: string;
            /** @description Nobody gets two lessons at one time in it. Left out, that in force. */
            timetableId?: string;
        };
        ShortfallDto: {
            subjectId: string;
            /** @description A decimal, in weekly periods. */
            demand: string;
            /** @description A decimal, in weekly periods. */
            staffed: string;
            /** @description A decimal, in weekly periods. Open because nobody is qualified and willing. */
            unqualified: string;
            /** @description A decimal, in weekly periods. Open because those who are have no time. */
            noTime: string;
        };
        StaffingProposalDto: {
            /** @description False if the time ran out before it was proved best. */
            optimal: boolean;
            changes: components["schemas"]["ReassignmentDto"][];
            subjects: components["schemas"]["ShortfallDto"][];
        };
        MisfitDto: {
            courseId: string;
            unplaced: number;
            /** @description Hard ones. */
            faults: number;
        };
        TeacherExchangeDto: {
            changes: components["schemas"]["ReassignmentDto"][];
            moves: components["schemas"]["MoveDto"][];
            /** @description Of the two courses' lessons, afterwards. */
            unplaced: number;
            /** @description Their hard faults, afterwards. */
            faults: number;
            /** @description By how much the soft cost would change. */
            cost: number;
        };
        ExchangeTeachersDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            changes: components["schemas"]["ReassignmentDto"][];
            timetableId: string;
            moves: components["schemas"]["MoveDto"][];
        };
        BookingSeriesDto: {
            /** @enum {string} */
            unit: "day" | "week" | "month" | "year";
            /** @description Every so many units. */
            every?: number;
            /** @description How many dates, the first included. */
            count?: number;
            /**
             * Format: date
             * @description In place of `count`.
             */
            until?: string;
            /** @description Holidays, and in a daily series weekdays without school, are passed over unless set. */
            onDaysOff?: boolean;
        };
        BookingDetailsDto: {
            /**
             * @description A lesson, unless given; `booking` books a room.
             * @enum {string}
             */
            kind?: "lesson" | "booking";
            /** Format: date */
            date?: string;
            /** @description The first period, from 0. */
            period?: number;
            length?: number;
            title?: string;
            subjectId?: string | null;
            teacherIds?: string[];
            groupIds?: string[];
            roomIds?: string[];
            /** @description A free label, such as "lab". */
            type?: string;
            remark?: string;
            /** @description a decimal like "1.5" that is not negative, as text */
            value?: string;
            /** @description a decimal like "1.5" that is not negative, as text */
            rate?: string | null;
            /** @description It is on top of its teachers' load, and so plus in their overtime. */
            extra?: boolean;
            /** @description The lessons that its teachers, groups and rooms have then give way. */
            displaces?: boolean;
        };
        BookDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description Leaves out what does not fit. Otherwise one such booking stops all. */
            keepWhatFits?: boolean;
            /** Format: date */
            date: string;
            /** @description The first period, from 0. */
            period: number;
            series?: components["schemas"]["BookingSeriesDto"];
            /** @description Its own date and period are ignored. */
            what: components["schemas"]["BookingDetailsDto"];
        };
        BookingsReceiptDto: {
            /** @description The commit's revision, or the school's if there was nothing to change. */
            revision: number;
            changed: boolean;
            /** @description The command id was known, and this is its first result. */
            repeated: boolean;
            /** @description The id of what the command created. */
            id?: string;
            /** @description How many bookings were made, changed or removed. Not in a repeated answer. */
            done?: number;
            /** @description For each that was left out, why. */
            skipped?: string[];
        };
        BookingPickDto: {
            id: string;
            /**
             * Format: date
             * @description Where the sender saw it.
             */
            date: string;
            period: number;
        };
        BookingSelectionDto: {
            teacherId?: string;
            /** @description Matches whatever shares pupils with it. */
            groupId?: string;
            roomId?: string;
            subjectId?: string;
            /** @description Part of the title, type or remark, in any letter case. */
            text?: string;
            /** Format: date */
            from?: string;
            /**
             * Format: date
             * @description Included.
             */
            to?: string;
            /** @description Only those that start in this period or later. */
            fromPeriod?: number;
            toPeriod?: number;
            seriesId?: string;
            picks?: components["schemas"]["BookingPickDto"][];
        };
        ChangeBookingsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description Leaves out what does not fit. Otherwise one such booking stops all. */
            keepWhatFits?: boolean;
            /** @description Either `picks`, or a search with a series or both dates. */
            which: components["schemas"]["BookingSelectionDto"];
            to: components["schemas"]["BookingDetailsDto"];
            /** @description What the sender saw. It must still be so. */
            seen?: components["schemas"]["BookingDetailsDto"];
        };
        MoveBookingsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description Leaves out what does not fit. Otherwise one such booking stops all. */
            keepWhatFits?: boolean;
            /** @description Either `picks`, or a search with a series or both dates. */
            which: components["schemas"]["BookingSelectionDto"];
            /** @description 7 is a week later. */
            days: number;
            periods?: number;
        };
        CopyBookingsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description Leaves out what does not fit. Otherwise one such booking stops all. */
            keepWhatFits?: boolean;
            /** @description Either `picks`, or a search with a series or both dates. */
            which: components["schemas"]["BookingSelectionDto"];
            /** @description 7 is a week later. */
            days: number;
            periods?: number;
            /** @description Each copy lies one such step beyond the one before. */
            times?: number;
        };
        ReplaceInBookingsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description Leaves out what does not fit. Otherwise one such booking stops all. */
            keepWhatFits?: boolean;
            /** @description Either `picks`, or a search with a series or both dates. */
            which: components["schemas"]["BookingSelectionDto"];
            /** @enum {string} */
            field: "teacher" | "group" | "room" | "subject" | "text";
            /** @description An id, or part of a text in any letter case. */
            find: string;
            /** @description Null takes it out. */
            replacement: string | null;
        };
        WhichBookingsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description Leaves out what does not fit. Otherwise one such booking stops all. */
            keepWhatFits?: boolean;
            /** @description Either `picks`, or a search with a series or both dates. */
            which: components["schemas"]["BookingSelectionDto"];
        };
        BookOwnRoomDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description Leaves out what does not fit. Otherwise one such booking stops all. */
            keepWhatFits?: boolean;
            /** Format: date */
            date: string;
            /** @description The first period, from 0. */
            period: number;
            series?: components["schemas"]["BookingSeriesDto"];
            roomId: string;
            title: string;
            length?: number;
        };
        DatedBookingDto: {
            date: string;
            period: number;
            length: number;
            subjectId: string | null;
            teacherIds: string[];
            groupIds: string[];
            roomIds: string[];
            id: string;
            /** @enum {string} */
            kind: "lesson" | "booking";
            title: string;
            type: string;
            remark: string;
            value: string;
            /** @description Null also for those who may not read pay. */
            rate: string | null;
            extra: boolean;
            displaces: boolean;
            seriesId: string | null;
            /** @description The caller booked it. */
            own: boolean;
            /** @description The rooms that the cover plan has given it instead, in words. */
            roomsInstead: string | null;
            /** @description What else the cover plan has decided about it, in words. */
            coverNote: string | null;
        };
        BookingBlockDto: {
            date: string;
            period: number;
            length: number;
            subjectId: string | null;
            teacherIds: string[];
            groupIds: string[];
            roomIds: string[];
            key: string;
            /** @enum {string} */
            kind: "lesson" | "extra" | "gap" | "duty" | "exam" | "meeting" | "booking";
            /** @description Its title, or else its subject. */
            heading: string;
            /** @enum {string} */
            status: "regular" | "open" | "changed" | "independent" | "added" | "class-absent" | "cancelled" | "moved" | "merged" | "replaced";
            /** @description False if it does not take place. */
            held: boolean;
            /** @description Set if it is planned in the calendar. */
            booking?: components["schemas"]["DatedBookingDto"];
            /** @description A clash that was forced, or has come about since. For planners. */
            fault?: string;
        };
        BookingDayDto: {
            date: string;
            holiday: string | null;
            blocks: components["schemas"]["BookingBlockDto"][];
            /** @description Periods in which the teacher or group is not present. For planners. */
            away: number[];
            /** @description Periods that they would rather keep free. */
            reluctant: number[];
        };
        BookingCalendarDto: {
            days: components["schemas"]["BookingDayDto"][];
        };
        BookingsFoundDto: {
            /** @description The first 2000, in the order of time. */
            bookings: components["schemas"]["DatedBookingDto"][];
            total: number;
        };
        BookingClashDto: {
            date: string;
            period: number;
            length: number;
            subjectId: string | null;
            teacherIds: string[];
            groupIds: string[];
            roomIds: string[];
            id: string;
            /** @enum {string} */
            kind: "lesson" | "exam" | "meeting" | "booking";
            name: string;
            /** @description It is planned in the calendar. */
            editable: boolean;
            /** @description The teachers, groups and rooms that are needed twice. */
            who: string[];
            /** @description The weekly lessons that need them. */
            lessons: string[];
        };
        BookingClashesDto: {
            /** @description The first 300, in the order of time. */
            clashes: components["schemas"]["BookingClashDto"][];
            total: number;
        };
        BookingBusyDto: {
            /** @description A teacher, group or room. */
            id: string;
            why: string;
        };
        BookingScopeDto: {
            /** @description The names of the departments that the caller is limited to. */
            departments: string[];
            /** @description Rooms for which the caller is named. */
            ownRoomIds: string[];
            /** @description The types that bookings have so far. */
            types: string[];
        };
        PresenceEntryDto: {
            id: string;
            /** @enum {string} */
            kind: "group" | "teacher";
            whoId: string;
            who: string;
            /** @enum {string} */
            status: "present" | "reluctant" | "away";
            from: string;
            to: string;
            weekdays: number[] | null;
            periods: number[] | null;
            semester: number | null;
        };
        AddPresenceDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            teacherIds?: string[];
            groupIds?: string[];
            /**
             * @description `present`, unless given.
             * @enum {string}
             */
            status?: "present" | "reluctant" | "away";
            /** Format: date */
            from: string;
            /**
             * Format: date
             * @description Included.
             */
            to: string;
            /** @description Only on these; 1 is Monday. */
            weekdays?: number[];
            /** @description Only in these, from 0. */
            periods?: number[];
            /** @description The semester that the groups are in then. */
            semester?: number;
        };
        CopyPresenceDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            teacherIds?: string[];
            groupIds?: string[];
            /** @description The group or teacher whose entries are copied. */
            sourceId: string;
        };
        CollegeDepartmentDto: {
            id: string;
            name: string;
            plannerIds: string[];
            teacherIds: string[];
            groupIds: string[];
            roomIds: string[];
            subjectIds: string[];
        };
        RoomBookersDto: {
            roomId: string;
            bookerIds: string[];
        };
        RightHolderDto: {
            id: string;
            name: string;
            /**
             * @description Null for someone who is still named, but has left.
             * @enum {string|null}
             */
            role: "admin" | "planner" | "teacher" | "viewer" | "display" | null;
        };
        CollegeRightsDto: {
            departments: components["schemas"]["CollegeDepartmentDto"][];
            rooms: components["schemas"]["RoomBookersDto"][];
            /** @description The accounts and tokens that can be named. */
            people: components["schemas"]["RightHolderDto"][];
        };
        SaveDepartmentDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description A new one, unless given. */
            id?: string;
            name: string;
            /** @description The accounts and tokens that it limits. */
            plannerIds: string[];
            teacherIds: string[];
            groupIds: string[];
            roomIds: string[];
            subjectIds: string[];
        };
        NameBookersDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            roomId: string;
            /** @description Accounts and tokens. None opens the room to all planners. */
            bookerIds: string[];
        };
        CollegeRowDto: {
            month?: string;
            /** @description Its first date. */
            week?: string;
            date?: string;
            period?: string;
            teacher?: string;
            group?: string;
            subject?: string;
            room?: string;
            /** @description The subject's. */
            department?: string;
            type?: string;
            /** @description With the title. */
            remark?: string;
            /** @description Periods times their value. An exact decimal, like all amounts. */
            hours?: string;
            /** @description Hours times rates, as things stand. `college/pay` has what is paid. */
            cost?: string;
            /** @description Hours that are not in `cost`, for lack of a rate. */
            unrated?: string;
            /** @description Seats less pupils, at the tightest. */
            spareSeats?: string;
            target?: string;
            /** @description Hours less target. */
            balance?: string;
            yearlyTarget?: string;
            /** @description A subject's target, or a lecturer's yearly one, less hours. */
            remaining?: string;
            /** @description `A`, `B` or `A, B`. */
            cohort?: string;
            subjectId?: string;
            teacherId?: string;
        };
        CollegeTableDto: {
            from: string;
            to: string;
            columns: ("month" | "week" | "date" | "period" | "teacher" | "group" | "subject" | "room" | "department" | "type" | "remark" | "hours" | "cost" | "unrated" | "spareSeats" | "target" | "balance" | "yearlyTarget" | "remaining" | "cohort")[];
            rows: components["schemas"]["CollegeRowDto"][];
            /** @description It counts a joint lecture once, however many rows show it. */
            total: components["schemas"]["CollegeRowDto"];
        };
        OccupancyColumnDto: {
            /** @description Periods in which a room, class or teacher is taken, over all of them. */
            used: number;
            /** @description The pupils in those periods. */
            pupils: number;
            date: string;
        };
        OccupancyLoadDto: {
            /** @description Periods in which a room, class or teacher is taken, over all of them. */
            used: number;
            /** @description The pupils in those periods. */
            pupils: number;
        };
        OccupancyRowDto: {
            id: string;
            name: string;
            /** @description Periods, for each column. */
            used: number[];
            available: number[];
            /** @description A class's semester; 0 for none. */
            semesters: number[];
        };
        CollegeOccupancyDto: {
            from: string;
            to: string;
            /** @enum {string} */
            step: "day" | "week";
            columns: components["schemas"]["OccupancyColumnDto"][];
            /** @description For each period of the day. */
            periods: components["schemas"]["OccupancyLoadDto"][];
            rows: components["schemas"]["OccupancyRowDto"][];
        };
        CollegeQueryDto: {
            teacherId?: string;
            /** @description Matches whatever shares pupils with it. */
            groupId?: string;
            roomId?: string;
            subjectId?: string;
            /** @description Part of the title, type or remark, in any letter case. */
            text?: string;
            /**
             * @description `dates` if one is given, and else this `month`; for `subjects`, the `year`.
             * @enum {string}
             */
            span?: "dates" | "weeks" | "month" | "lastMonth" | "year" | "semester";
            /** Format: date */
            from?: string;
            /**
             * Format: date
             * @description Included.
             */
            to?: string;
            /** @description For the span `weeks`: before this week. */
            weeksBefore?: number;
            weeksAfter?: number;
            /** @description For the span `semester`; the group's current one, unless given. */
            semester?: number;
            /** @description some of month,week,date,period,teacher,group,subject,room,department,type,remark,hours,cost,unrated,spareSeats, separated by commas */
            columns?: string;
            /** @description Counts a joint lecture once for each of its groups. */
            perGroup?: boolean;
            /** @description Counts exams, meetings and room bookings too. */
            everything?: boolean;
            /** @description Cohort B. */
            otherGroupId?: string;
            /** Format: date */
            otherFrom?: string;
            /** Format: date */
            otherTo?: string;
            otherSemester?: number;
            /** @enum {string} */
            operation?: "missing" | "onlyA" | "onlyB" | "both" | "either" | "all" | "different";
            /**
             * @description Whose occupancy; rooms, unless given.
             * @enum {string}
             */
            of?: "room" | "group" | "teacher";
        };
        SavedCollegeReportDto: {
            id: string;
            name: string;
            shared: boolean;
            own: boolean;
            /** @enum {string} */
            kind: "lecturers" | "subjects" | "cohorts" | "lessons" | "occupancy";
            query: components["schemas"]["CollegeQueryDto"];
        };
        SaveCollegeReportDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description It takes the place of the caller's own report of this name. */
            name: string;
            shared: boolean;
            /** @enum {string} */
            kind: "lecturers" | "subjects" | "cohorts" | "lessons" | "occupancy";
            query: components["schemas"]["CollegeQueryDto"];
        };
        LecturerTermsDto: {
            id: string;
            teacherId: string;
            teacher: string;
            from: string;
            rate: string | null;
            weeklyTarget: string | null;
            yearlyTarget: string | null;
        };
        SubjectTargetDto: {
            id: string;
            subjectId: string;
            subject: string;
            groupId: string | null;
            group: string | null;
            hours: string;
        };
        CollegeTermsDto: {
            lecturers: components["schemas"]["LecturerTermsDto"][];
            subjects: components["schemas"]["SubjectTargetDto"][];
        };
        SetLecturerTermsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            teacherId: string;
            /**
             * Format: date
             * @description They hold until the next terms of this teacher.
             */
            from: string;
            /** @description a decimal like "1.5" that is not negative, as text */
            rate?: string | null;
            /** @description a decimal like "1.5" that is not negative, as text */
            weeklyTarget?: string | null;
            /** @description a decimal like "1.5" that is not negative, as text */
            yearlyTarget?: string | null;
        };
        SetSubjectTargetDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            subjectId: string;
            /** @description Unless given, it holds for each class that takes the subject. */
            groupId?: string;
            /** @description a decimal like "1.5" that is not negative, as text */
            hours: string;
        };
        OwnPayDto: {
            /** @description The caller's teacher has a rate, or has been paid by one. */
            hourly: boolean;
        };
        PayCorrectionDto: {
            /** @description A closed month. */
            month: string;
            hours: string;
            pay: string;
        };
        PayLineDto: {
            /** @description In an earlier month, it makes the line a correction. */
            date: string;
            /** @description The subject and groups. */
            lesson: string;
            /** @description Negative if they are taken back. */
            hours: string;
            rate: string;
            /** @description Hours times rate, not rounded. */
            pay: string;
        };
        PayStatementDto: {
            /** @description The month's own paid hours. An exact decimal, like all amounts. */
            hours: string;
            /** @description The pay for these, rounded to two places. */
            earned: string;
            /** @description The pay of all corrections. */
            corrected: string;
            /** @description Both together. */
            pay: string;
            teacherId: string;
            code: string;
            name: string;
            corrections: components["schemas"]["PayCorrectionDto"][];
            lines: components["schemas"]["PayLineDto"][];
        };
        OwnPayMonthDto: {
            month: string;
            closed: boolean;
            statement: components["schemas"]["PayStatementDto"] | null;
        };
        PayFiguresDto: {
            /** @description The month's own paid hours. An exact decimal, like all amounts. */
            hours: string;
            /** @description The pay for these, rounded to two places. */
            earned: string;
            /** @description The pay of all corrections. */
            corrected: string;
            /** @description Both together. */
            pay: string;
        };
        UnratedHoursDto: {
            code: string;
            hours: string;
        };
        PayMonthDto: {
            month: string;
            closed: boolean;
            /** @description Through `overtime/{month}/close`. */
            closable: boolean;
            rows: components["schemas"]["PayStatementDto"][];
            total: components["schemas"]["PayFiguresDto"];
            /** @description In an open month, hours that are not paid for lack of a rate. */
            unrated: components["schemas"]["UnratedHoursDto"][];
        };
        SemesterDto: {
            id: string;
            name: string;
            from: string;
            limits: number[];
            teacherLimit: number | null;
        };
        SemesterFieldsDto: {
            /** @description Required when adding, like `from` and `limits`. */
            name?: string;
            /**
             * Format: date
             * @description The first day of its first week.
             */
            from?: string;
            /** @description For each week, the most hours of a student. 0 closes the week. */
            limits?: number[];
            /** @description Null for the students' limit. */
            teacherLimit?: number | null;
        };
        SemesterChangeDto: {
            id: string;
            /** @description What the sender saw in each field of `to`. */
            from: components["schemas"]["SemesterFieldsDto"];
            to: components["schemas"]["SemesterFieldsDto"];
        };
        SemesterEditsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            add?: components["schemas"]["SemesterFieldsDto"][];
            change?: components["schemas"]["SemesterChangeDto"][];
            remove?: string[];
        };
        ModuleTeachersDto: {
            lecture: string[];
            tutorial: string[];
            practical: string[];
            test: string[];
        };
        ActivityDto: {
            /** @description Made up by the sender, and unique in its module. An activity keeps its week as long as its key. */
            key: number;
            /** @enum {string} */
            kind: "lecture" | "tutorial" | "practical" | "test";
            hours: number;
            /** @description one line of up to 100 characters, or empty */
            title: string;
            computerRoom: boolean;
            project: boolean;
            /** @description All groups have it at the same time. */
            parallel: boolean;
            /** @description Null for the module's teachers of this kind. */
            teacherIds: string[] | null;
        };
        ModuleDto: {
            id: string;
            semesterId: string;
            code: string;
            name: string;
            programme: string;
            groupIds: string[];
            teachers: components["schemas"]["ModuleTeachersDto"];
            closedWeeks: number[];
            mostPerWeek: number | null;
            activities: components["schemas"]["ActivityDto"][];
            /** @description For each activity its week, from 0, or null. */
            weeks: (number | null)[];
        };
        SemesterBoardDto: {
            semester: components["schemas"]["SemesterDto"];
            modules: components["schemas"]["ModuleDto"][];
        };
        WeeklyLoadDto: {
            /** @enum {string} */
            type: "groups" | "teachers";
            id: string;
            /** @description By week. Where a group's students differ, those of the busiest. */
            hours: number[];
            limits: number[];
            /** @description The weeks above their limit. */
            over: number[];
        };
        SpreadingQueryDto: {
            /** @description Leaves the activities that have a week where they are. */
            keep?: boolean;
        };
        ActivityShiftDto: {
            key: number;
            /** @description The week in which the sender saw it. */
            from: number | null;
            to: number | null;
        };
        ModulePlacingDto: {
            moduleId: string;
            shifts: components["schemas"]["ActivityShiftDto"][];
        };
        ModuleFieldsDto: {
            /** @description Required when adding, like `code`. */
            semesterId?: string;
            code?: string;
            name?: string;
            programme?: string;
            /** @description Each has its own tutorials and practicals. */
            groupIds?: string[];
            teachers?: components["schemas"]["ModuleTeachersDto"];
            /** @description Weeks count from 0. */
            closedWeeks?: number[];
            mostPerWeek?: number | null;
            /** @description In order. */
            activities?: components["schemas"]["ActivityDto"][];
        };
        ModuleChangeDto: {
            id: string;
            /** @description What the sender saw in each field of `to`. */
            from: components["schemas"]["ModuleFieldsDto"];
            to: components["schemas"]["ModuleFieldsDto"];
        };
        ModuleEditsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            add?: components["schemas"]["ModuleFieldsDto"][];
            change?: components["schemas"]["ModuleChangeDto"][];
            remove?: string[];
        };
        ModulePlacingsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            modules: components["schemas"]["ModulePlacingDto"][];
        };
        SeenActivityDto: {
            key: number;
            /** @description The week in which the sender saw it. */
            from: number | null;
        };
        ActivityRunDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description One, or several that follow each other. */
            activities: components["schemas"]["SeenActivityDto"][];
            /** @description For the first of them. Null takes them off the board. */
            to: number | null;
        };
        StudyPathDto: {
            /** @description That of its class. */
            id: string;
            code: string;
            subjectIds: string[];
        };
        StudyPathFieldsDto: {
            /** @description Required when adding, and unique among all groups. */
            code?: string;
            /** @description Each needs a course. */
            subjectIds?: string[];
        };
        StudyPathChangeDto: {
            id: string;
            /** @description What the sender saw in each field of `to`. */
            from: components["schemas"]["StudyPathFieldsDto"];
            to: components["schemas"]["StudyPathFieldsDto"];
        };
        StudyPathEditsDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            add?: components["schemas"]["StudyPathFieldsDto"][];
            change?: components["schemas"]["StudyPathChangeDto"][];
            remove?: string[];
        };
        PathDayDto: {
            day: number;
            activities: number;
            /** @description The most activities that any path has. */
            most: number;
            /** @description The mean over all paths. */
            mean: number;
            /** @description From 0 to 1. */
            congestion: number;
            /** @description From 0 to 1. */
            carPooling: number;
        };
        PathWeekDto: {
            id: string;
            /** @description The lessons of the sections with the fewest clashes. */
            lessonIds: string[];
            /** @description By day, how many of them it has. */
            activities: number[];
            unplaced: number;
            clashes: number;
        };
        PathFiguresDto: {
            rush: string;
            /** @description The share of all placed activities that start at `rush`. */
            congestion: number;
            /** @description The mean over the days. */
            carPooling: number;
            days: components["schemas"]["PathDayDto"][];
            paths: components["schemas"]["PathWeekDto"][];
        };
        ClassMoveDto: {
            classId: string;
            /** @description It need not exist yet. Null if the pupils leave. */
            toCode: string | null;
        };
        IntakeDto: {
            code: string;
            size: number | null;
        };
        NewYearDto: {
            /** @description Such as 2027/28. */
            name: string;
            /** Format: date */
            from: string;
            /** Format: date */
            to: string;
            /** @description One for each class. */
            moves: components["schemas"]["ClassMoveDto"][];
            intake: components["schemas"]["IntakeDto"][];
            /** @description Whether teachers go up with their classes. Locked ones always do. */
            keepTeachers: boolean;
            leavingTeacherIds: string[];
            /** @description Pupils who stay in their class. */
            repeaterIds: string[];
            carryStaffing: boolean;
            carryOvertime: boolean;
        };
        BegunYearDto: {
            name: string;
            from: string;
            to: string;
            /** @description The last moment of the year before, for `asOf`. */
            before: string;
        };
        PossibleRepeaterDto: {
            id: string;
            name: string;
            classCode: string;
        };
        RolloverDto: {
            suggestion: components["schemas"]["NewYearDto"];
            /** @description Latest first. */
            years: components["schemas"]["BegunYearDto"][];
            /** @description Shown with `pupils.read`. */
            pupils: components["schemas"]["PossibleRepeaterDto"][];
        };
        NextClassDto: {
            code: string;
            /** @description Empty for the intake. */
            from: string[];
            isNew: boolean;
            size: number | null;
            /** @description Those entered by name. */
            pupils: number;
            courses: number;
            /** @description Courses without a teacher. */
            open: number;
        };
        NextCourseDto: {
            name: string;
            isNew: boolean;
            formerTeacherIds: string[];
            teacherIds: string[];
        };
        CarriedBalanceDto: {
            teacherId: string;
            /** @description A signed decimal, in weekly periods. */
            staffing: string;
            /** @description A signed decimal, in periods. */
            overtime: string;
        };
        YearPreviewDto: {
            /** @description Above 0, the step must be forced. */
            schoolDaysLeft: number;
            withdrawnCovers: number;
            leavingPupils: number;
            leavingClasses: string[];
            emptyClasses: string[];
            removedCourses: string[];
            classes: components["schemas"]["NextClassDto"][];
            courses: components["schemas"]["NextCourseDto"][];
            balances: components["schemas"]["CarriedBalanceDto"][];
        };
        BeginYearDto: {
            /** @description Made up by the client. Sending it again returns the first result. */
            commandId?: string;
            /** @description Shown in the history. */
            reason?: string;
            /** @description Overrides a refusal that was marked `forceable`. */
            force?: boolean;
            /** @description Such as 2027/28. */
            name: string;
            /** Format: date */
            from: string;
            /** Format: date */
            to: string;
            /** @description One for each class. */
            moves: components["schemas"]["ClassMoveDto"][];
            intake: components["schemas"]["IntakeDto"][];
            /** @description Whether teachers go up with their classes. Locked ones always do. */
            keepTeachers: boolean;
            leavingTeacherIds: string[];
            /** @description Pupils who stay in their class. */
            repeaterIds: string[];
            carryStaffing: boolean;
            carryOvertime: boolean;
        };
        PlanDto: {
            /** @description In place of a schoolId, it leads to the plan. */
            id: string;
            name: string;
            from: string;
            to: string;
            /** @description Whether it takes edits. */
            open: boolean;
        };
        PlanningDto: {
            plan: components["schemas"]["PlanDto"] | null;
        };
        PlanSwitchDto: {
            open: boolean;
        };
        MeanwhileDto: {
            what: string;
            /** @enum {string} */
            outcome: "replaced" | "restored" | "stays" | "joined" | "kept";
        };
        TakeOverPreviewDto: {
            /** @description Above 0, the step must be forced. */
            schoolDaysLeft: number;
            withdrawnCovers: number;
            leavingPupils: number;
            leavingClasses: string[];
            emptyClasses: string[];
            removedCourses: string[];
            classes: components["schemas"]["NextClassDto"][];
            courses: components["schemas"]["NextCourseDto"][];
            balances: components["schemas"]["CarriedBalanceDto"][];
            /** @description The timetables that the plan brings. */
            drafts: string[];
            /** @description The plan has other school days, which past dates then have too. */
            changesDays: boolean;
            /** @description What the school has changed since the plan was begun. */
            meanwhile: components["schemas"]["MeanwhileDto"][];
        };
        EventCountDto: {
            /** @description Such as `TeacherAdded`. */
            type: string;
            /** @enum {string} */
            effect: "added" | "changed" | "removed";
            count: number;
            /** @description The first 50 of them, as sentences. */
            examples: string[];
        };
        OptionDto: {
            value: string;
            label: string;
        };
        QuestionDto: {
            /** @description Its key in `answers`. */
            id: string;
            text: string;
            options: components["schemas"]["OptionDto"][];
            /** @description The answer or the guess. Null if it must be answered. */
            chosen: string | null;
        };
        ColumnDto: {
            /** @description Its key in `answers`. */
            id: string;
            header: string;
            examples: string[];
            chosen: string;
        };
        MappingDto: {
            source: string;
            kind: components["schemas"]["QuestionDto"];
            /** @description What a column can be. */
            fields: components["schemas"]["OptionDto"][];
            columns: components["schemas"]["ColumnDto"][];
        };
        ImportPreviewDto: {
            format: string;
            teachers: number;
            rooms: number;
            lessons: number;
            teacherPeriods: number;
            unsupported: components["schemas"]["UnsupportedRuleDto"][];
            warnings: string[];
            /** @description How many of its lessons the file gives a time. */
            placed: number;
            /** @description What importing would record. Empty if nothing differs. */
            changes: components["schemas"]["EventCountDto"][];
            /** @description What was guessed, or must be answered. */
            questions: components["schemas"]["QuestionDto"][];
            /** @description How each table's columns are understood. */
            mappings: components["schemas"]["MappingDto"][];
            /** @description With `explain`: why the file cannot be read. */
            problem: string | null;
        };
        ExportPreviewDto: {
            /** @description The names of the files that it consists of. */
            files: string[];
            /** @description What the format cannot hold of this school. */
            lost: string[];
        };
        RoomNameDto: {
            /** @description The room to join below /yjs. It changes whenever the document is rebuilt. */
            room: string;
        };
    };
    responses: never;
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    StatusController_health: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["HealthDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    StatusController_ready: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["HealthDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    StatusController_metrics: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    StatusController_openApi: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": Record<string, never>;
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    SessionController_session: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SessionDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    SessionController_withPassword: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PasswordSignInDto"];
            };
        };
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    SessionController_signOut: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    SessionController_withLink: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LinkSignInDto"];
            };
        };
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    SessionController_change: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AccountChangeDto"];
            };
        };
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    OidcController_options: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SignInOptionsDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    OidcController_start: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description To the provider */
            302: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    OidcController_connect: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ConfirmationDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProviderDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    OidcController_callback: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description To the start page, or to one that says what failed */
            302: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    MembersController_list: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MemberDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    MembersController_add: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewMemberDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MemberDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    MembersController_change: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                accountId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RoleDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MemberDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    MembersController_remove: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                accountId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    MembersController_link: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                accountId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MemberDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    MembersController_reset: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                accountId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MemberDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    TokensController_list: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TokenDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    TokensController_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewTokenDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TokenDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    TokensController_revoke: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                tokenId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    SchoolsController_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewSchoolDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    SchoolController_read: {
        parameters: {
            query?: {
                /** @description Answer with what was known at this moment. Needs `history.read`. */
                asOf?: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SchoolDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    SchoolController_change: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SettingsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    SchoolController_addHoliday: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewHolidayDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    SchoolController_removeHoliday: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                holidayId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CommandDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    MasterDataController_subjects: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SubjectEditsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    MasterDataController_buildings: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["BuildingEditsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    MasterDataController_rooms: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RoomEditsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    MasterDataController_teachers: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TeacherEditsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    MasterDataController_groups: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["GroupEditsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    MasterDataController_divide: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["DivisionDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    CoursesController_courses: {
        parameters: {
            query?: {
                /** @description Answer with what was known at this moment. Needs `history.read`. */
                asOf?: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CoursesDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    CoursesController_edit: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CourseEditsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    CoursesController_copy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CourseCopyDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    CoursesController_handOver: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewHandoverDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    CoursesController_redate: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                handoverId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["HandoverDateDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    CoursesController_couple: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CouplingEditsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    RulesController_list: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RulesDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    RulesController_summary: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RuleSummaryDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    RulesController_kinds: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RuleKindDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    RulesController_edit: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RuleEditsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    RulesController_paint: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AvailabilityDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    TimetablesController_list: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TimetableDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    TimetablesController_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewDraftDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    TimetablesController_placements: {
        parameters: {
            query?: {
                /** @description Answer with what was known at this moment. Needs `history.read`. */
                asOf?: string;
            };
            header?: never;
            path: {
                timetableId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PlacementsDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    TimetablesController_move: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                timetableId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["MovesDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    TimetablesController_publish: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                timetableId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PublicationDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    TimetablesController_pinMany: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                timetableId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PinSetDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    TimetablesController_swap: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                timetableId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PeriodSwapDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    TimetablesController_rename: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                timetableId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TimetableNameDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    TimetablesController_remove: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                timetableId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CommandDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    AdviceController_hints: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                timetableId: string;
                lessonId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["HintDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    AdviceController_chains: {
        parameters: {
            query?: {
                /** @description Left out with `period`, any other slot will do. */
                day?: number;
                period?: number;
            };
            header?: never;
            path: {
                timetableId: string;
                lessonId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ChainDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    AdviceController_fits: {
        parameters: {
            query: {
                day: number;
                period: number;
                type: "teachers" | "groups" | "rooms";
                /** @description The teacher, group or room whose lessons are tried. */
                id: string;
            };
            header?: never;
            path: {
                timetableId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FitDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    AdviceController_rooms: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                timetableId: string;
                lessonId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RoomOptionDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    AdviceController_faults: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                timetableId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["VerdictDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    AdviceController_tolerate: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                timetableId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ToleranceDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    AdviceController_stopTolerating: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                timetableId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["FaultKeyDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    AdviceController_figures: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                timetableId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FiguresDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    AdviceController_compare: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                timetableId: string;
                otherId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TimetableComparisonDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    AttendanceController_set: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AttendanceDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    SolvingController_latest: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SolverDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    SolvingController_start: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewRunDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RunDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    SolvingController_stop: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    SolvingController_accept: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                runId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AcceptDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    AbsencesController_mark: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewAbsenceDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    AbsencesController_change: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                absenceId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AbsenceChangeDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    AbsencesController_withdraw: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                absenceId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CommandDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    DaysController_day: {
        parameters: {
            query?: {
                /** @description Answer with what was known at this moment. Needs `history.read`. */
                asOf?: string;
            };
            header?: never;
            path: {
                schoolId: string;
                date: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DayPlanDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    DaysController_lessons: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
                date: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DayLessonDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    DaysController_candidates: {
        parameters: {
            query: {
                /** @description From 0. The break after period 1 is 1.5. */
                period: number;
                lessonId: string;
                /** @description The teacher or room that is lacking. */
                absentId: string;
            };
            header?: never;
            path: {
                schoolId: string;
                date: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CandidateDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    DaysController_options: {
        parameters: {
            query: {
                /** @description From 0. The break after period 1 is 1.5. */
                period: number;
                lessonId: string;
                /** @description The teacher or room that is lacking. */
                absentId: string;
            };
            header?: never;
            path: {
                schoolId: string;
                date: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CoverOptionDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    DaysController_proposal: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
                date: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DayProposalDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    DecisionsController_decide: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewDecisionsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    DecisionsController_assign: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
                date: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewCoverDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    DecisionsController_amend: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
                date: string;
                coverId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AmendmentDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    DecisionsController_withdraw: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
                date: string;
                coverId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CommandDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    DecisionsController_clear: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
                date: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CommandDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    DecisionsController_wholeDay: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
                date: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["WholeDayCoverDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    DecisionsController_release: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
                date: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["DayReleaseDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    DecisionsController_startLongTerm: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewLongTermCoverDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    DecisionsController_endLongTerm: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                standingId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CommandDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    WeekController_propose: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
                date: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WeekProposalDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    WeekController_accept: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewRearrangementsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    CoverSettingsController_read: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CoverSettingsDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    CoverSettingsController_change: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CoverSettingsChangeDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    CoverSettingsController_changeTeacher: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                teacherId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TeacherProfileChangeDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    CoverSettingsController_changeClass: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                groupId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ClassProfileChangeDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    CoverSettingsController_addSupply: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewSupplyTeacherDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    CoverSettingsController_addReason: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AbsenceReasonChangeDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    CoverSettingsController_changeReason: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                reasonId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AbsenceReasonChangeDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    CoverSettingsController_removeReason: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                reasonId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CommandDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    OvertimeController_month: {
        parameters: {
            query?: {
                /** @description Answer with what was known at this moment. Needs `history.read`. */
                asOf?: string;
            };
            header?: never;
            path: {
                schoolId: string;
                /** @description a month like 2026-12 */
                month: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OvertimeDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    OvertimeController_cause: {
        parameters: {
            query: {
                /** @description An entry's `topic`. */
                topic: string;
            };
            header?: never;
            path: {
                schoolId: string;
                /** @description a month like 2026-12 */
                month: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CauseDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    OvertimeController_year: {
        parameters: {
            query?: {
                /** @description Answer with what was known at this moment. Needs `history.read`. */
                asOf?: string;
            };
            header?: never;
            path: {
                schoolId: string;
                /** @description a month like 2026-12 */
                month: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OvertimeYearDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    OvertimeController_close: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
                /** @description a month like 2026-12 */
                month: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CommandDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    OvertimeController_carry: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
                /** @description a month like 2026-12 */
                month: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CommandDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    LedgerController_settings: {
        parameters: {
            query?: {
                /** @description Answer with what was known at this moment. Needs `history.read`. */
                asOf?: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OvertimeSettingsDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    LedgerController_policy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SetPolicyDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    LedgerController_posting: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewPostingDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    LedgerController_schedule: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewScheduleDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    LedgerController_employment: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SetEmploymentDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    LedgerController_yearStart: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["YearStartDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    LedgerController_remove: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
                list: "postings" | "schedules" | "policies" | "employments";
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CommandDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    StatisticsController_teaching: {
        parameters: {
            query: {
                /** @description Answer with what was known at this moment. Needs `history.read`. */
                asOf?: string;
                from: string;
                /** @description Included. */
                to: string;
                by: "class" | "subject" | "classSubject" | "teacher";
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TeachingStatisticsDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    StatisticsController_periods: {
        parameters: {
            query: {
                /** @description Answer with what was known at this moment. Needs `history.read`. */
                asOf?: string;
                from: string;
                /** @description Included. */
                to: string;
                by: "class" | "subject" | "classSubject" | "teacher";
                /** @description a row's key */
                key: string;
                measure: "planned" | "taught" | "covered" | "regular" | "coveredByClassTeacher" | "coveredBySubjectTeacher" | "coveredByOther" | "independent" | "cancelled" | "open" | "classAbsent" | "absent" | "movedAway" | "movedHere" | "extra";
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CountedPeriodDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    StatisticsController_absences: {
        parameters: {
            query: {
                /** @description Answer with what was known at this moment. Needs `history.read`. */
                asOf?: string;
                from: string;
                /** @description Included. */
                to: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AbsenceStatisticsDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    StatisticsController_ministry: {
        parameters: {
            query: {
                /** @description Answer with what was known at this moment. Needs `history.read`. */
                asOf?: string;
                from: string;
                /** @description Included. */
                to: string;
                /** @description A year or a class. */
                groupId?: string;
                fromPeriod?: number;
                toPeriod?: number;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MinistryReturnDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    StatisticsController_counters: {
        parameters: {
            query?: {
                /** @description Answer with what was known at this moment. Needs `history.read`. */
                asOf?: string;
                /** @description Read at the end of this day; today unless given. */
                date?: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CountersDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    StatisticsController_reset: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ResetCounterDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    HistoryController_page: {
        parameters: {
            query?: {
                /** @description Such as `lesson:ID`, `absence:ID`, `decision:ID` or `timetable:ID`. */
                topic?: string;
                lessonId?: string;
                /** @description Includes the lessons that they teach. */
                teacherId?: string;
                /** @description Includes the lessons of all groups that share pupils with it. */
                groupId?: string;
                roomId?: string;
                /** @description a day and a period from 0, like 0:2 */
                cell?: string;
                /** @description An id from `history/authors`. */
                actor?: string;
                kind?: "timetable" | "absence" | "cover" | "exams" | "duties" | "bookings" | "overtime" | "teaching" | "staffing" | "options" | "publishing" | "school" | "history";
                /** @description The school day that a change is about. */
                date?: string;
                /** @description Only changes made on or after this day. */
                from?: string;
                /** @description Only changes made on or before this day. */
                to?: string;
                /** @description Only changes made up to this moment. */
                until?: string;
                /** @description Only revisions below this one. */
                before?: number;
                limit?: number;
                /** @description How many sentences an entry may have; 6 unless given. */
                lines?: number;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["HistoryPageDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    HistoryController_authors: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AuthorDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    HistoryController_compare: {
        parameters: {
            query?: {
                /** @description Now, unless given. */
                before?: string;
                /** @description Now, unless given. */
                after?: string;
                /** @description With a timetable, only placements are compared. */
                beforeTimetableId?: string;
                afterTimetableId?: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ComparisonDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    HistoryController_undo: {
        parameters: {
            query?: {
                /** @description revisions to pass over, like 12,15 */
                without?: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["UndoDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    HistoryController_revert: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
                revision: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CommandDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    CheckpointsController_list: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CheckpointDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    CheckpointsController_add: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewCheckpointDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    CheckpointsController_remove: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
                checkpointId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CommandDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    CheckpointsController_restore: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
                checkpointId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RestoreDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PrivacyController_read: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PrivacyDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PrivacyController_retention: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RetentionDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PrivacyController_export: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
                personId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DossierDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PrivacyController_erase: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
                personId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CommandDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    DisplayController_read: {
        parameters: {
            query?: {
                /** @description A paired screen always gets its own. */
                profileId?: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DisplayDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    DisplayController_profiles: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DisplaySettingsDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    DisplayController_saveProfile: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SaveDisplayProfileDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    DisplayController_removeProfile: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                profileId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CommandDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    DisplayController_switchPublicView: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PublicViewDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    ScreensController_list: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ScreenDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    ScreensController_pair: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewScreenDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ScreenDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    ScreensController_choose: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                screenId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ScreenProfileDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    NoticesController_list: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NoticeDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    NoticesController_save: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SaveNoticeDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    NoticesController_remove: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                noticeId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CommandDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PlanController_plan: {
        parameters: {
            query?: {
                kind?: "class" | "teacher" | "room" | "subject";
                /** @description Left out, the caller's own plan, if they are a teacher. */
                id?: string;
                /** @description Any day of the week. Left out, the next school day. */
                date?: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MyPlanDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PlanController_confirmations: {
        parameters: {
            query: {
                date: string;
                /** @description The last day, if there are several. */
                to?: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CoverConfirmationDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PlanController_confirm: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ConfirmCoverDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PlanController_reports: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReportedAbsenceDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PlanController_report: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ReportAbsenceDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PlanController_withdraw: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                reportId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CommandDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PlanController_answer: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                reportId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AnswerReportDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    CalendarsController_list: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CalendarLinkDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    CalendarsController_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewCalendarDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CalendarLinkDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    CalendarsController_revoke: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                calendarId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    MailController_overview: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MailOverviewDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    MailController_save: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["MailSettingsDto"];
            };
        };
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    MailController_preview: {
        parameters: {
            query: {
                date: string;
                /** @description The last day, if there are several. */
                to?: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RecipientDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    MailController_sendChanges: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SendChangesDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["QueuedDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    MailController_sendTimetables: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SendTimetablesDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["QueuedDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    MailController_test: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TestMailDto"];
            };
        };
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    MailController_cancel: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CancelMailDto"];
            };
        };
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    MailController_retry: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    InvitationsController_preview: {
        parameters: {
            query?: {
                /** @description Also reminds those who have been invited already. */
                repeat?: boolean;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InvitationsDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    InvitationsController_send: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SendInvitationsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["QueuedDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PrintTimetablesController_timetables: {
        parameters: {
            query: {
                /** @description PDF, unless chosen. `svg` takes a single grid. */
                format?: "pdf" | "html" | "svg";
                /** @description A print profile. */
                profileId?: string;
                language?: "en" | "de";
                /** @description Left out, the one in force on the next school day. */
                timetableId?: string;
                kind: "class" | "teacher" | "room" | "subject";
                /** @description Left out, all who have lessons. */
                ids?: string[];
                /** @description Only those changed since that day began. Needs `history.read`. */
                changedSince?: string;
                /** @description Only those that differ from this timetable. */
                comparedWith?: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/pdf": string;
                    "text/html": string;
                    "image/svg+xml": string;
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PrintTimetablesController_overview: {
        parameters: {
            query: {
                /** @description PDF, unless chosen. `svg` takes a single grid. */
                format?: "pdf" | "html" | "svg";
                /** @description A print profile. */
                profileId?: string;
                language?: "en" | "de";
                /** @description Left out, the one in force on the next school day. */
                timetableId?: string;
                kind: "class" | "teacher" | "room" | "subject";
                /** @description Left out, all who have lessons. */
                ids?: string[];
                /** @description Only those changed since that day began. Needs `history.read`. */
                changedSince?: string;
                /** @description Only those that differ from this timetable. */
                comparedWith?: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/pdf": string;
                    "text/html": string;
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PrintTimetablesController_weeks: {
        parameters: {
            query: {
                /** @description PDF, unless chosen. `svg` takes a single grid. */
                format?: "pdf" | "html" | "svg";
                /** @description A print profile. */
                profileId?: string;
                language?: "en" | "de";
                kind: "class" | "teacher" | "room" | "subject";
                /** @description Left out, all. */
                ids?: string[];
                /** @description Any day of the week. */
                date: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/pdf": string;
                    "text/html": string;
                    "image/svg+xml": string;
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PrintTimetablesController_site: {
        parameters: {
            query?: {
                /** @description PDF, unless chosen. `svg` takes a single grid. */
                format?: "pdf" | "html" | "svg";
                /** @description A print profile. */
                profileId?: string;
                language?: "en" | "de";
                /** @description Left out, the one in force on the next school day. */
                timetableId?: string;
                kinds?: ("class" | "teacher" | "room" | "subject")[];
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/zip": string;
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PrintListsController_cover: {
        parameters: {
            query: {
                /** @description PDF, unless chosen. `svg` takes a single grid. */
                format?: "pdf" | "html" | "svg";
                /** @description A print profile. */
                profileId?: string;
                language?: "en" | "de";
                date: string;
                /** @description The last day, if there are several. */
                to?: string;
                order?: "period" | "class" | "teacher";
                audience?: "public" | "pupils" | "staff";
                /** @description Adds a column to sign in. */
                signature?: boolean;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/pdf": string;
                    "text/html": string;
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PrintListsController_duty: {
        parameters: {
            query: {
                /** @description PDF, unless chosen. `svg` takes a single grid. */
                format?: "pdf" | "html" | "svg";
                /** @description A print profile. */
                profileId?: string;
                language?: "en" | "de";
                date: string;
                /** @description The last day, if there are several. */
                to?: string;
                /** @description Subjects whose teachers count as on duty, besides those who stand by. */
                ids?: string[];
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/pdf": string;
                    "text/html": string;
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PrintListsController_emergency: {
        parameters: {
            query?: {
                /** @description PDF, unless chosen. `svg` takes a single grid. */
                format?: "pdf" | "html" | "svg";
                /** @description A print profile. */
                profileId?: string;
                language?: "en" | "de";
                /** @description Left out, today. */
                date?: string;
                /** @description Left out, the one that is on now. */
                period?: number;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/pdf": string;
                    "text/html": string;
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PrintListsController_signatures: {
        parameters: {
            query: {
                /** @description PDF, unless chosen. `svg` takes a single grid. */
                format?: "pdf" | "html" | "svg";
                /** @description A print profile. */
                profileId?: string;
                language?: "en" | "de";
                date: string;
                /** @description The last day, if there are several. */
                to?: string;
                /** @description The rooms. Left out, all that are in use on the day. */
                ids?: string[];
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/pdf": string;
                    "text/html": string;
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PrintProfilesController_list: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PrintProfileDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PrintProfilesController_save: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SavePrintProfileDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PrintProfilesController_remove: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                profileId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CommandDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    OpenController_start: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PairingDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    OpenController_collect: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PairingDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PairedDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    OpenController_publicView: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                school: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DisplayDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    OpenController_calendar: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                school: string;
                file: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/calendar": string;
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    StatementsController_statement: {
        parameters: {
            query: {
                /** @description Answer with what was known at this moment. Needs `history.read`. */
                asOf?: string;
                format: "pdf" | "xlsx" | "csv";
                /** @description One teacher's entries, instead of everyone's sums. */
                teacherId?: string;
            };
            header?: never;
            path: {
                schoolId: string;
                /** @description a month like 2026-12 */
                month: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/octet-stream": string;
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    RostersController_list: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RosterDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    RostersController_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewRosterDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    RostersController_board: {
        parameters: {
            query?: {
                /** @description Left out, `break`. */
                kind?: "break" | "stand-by";
            };
            header?: never;
            path: {
                rosterId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RosterBoardDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    RostersController_change: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                rosterId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RosterChangeDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    RostersController_remove: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                rosterId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CommandDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    RostersController_candidates: {
        parameters: {
            query: {
                placeId: string;
                day: number;
                /** @description From 0. The break after period 1 is 1.5; a stand-by has a whole period. */
                period: number;
                /** @description One week of the rotation; 0 is A. */
                week?: number;
            };
            header?: never;
            path: {
                rosterId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DutyCandidateDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    RostersController_edit: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                rosterId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["DutyEditsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    RostersController_pin: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                rosterId: string;
                dutyId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["DutyPinDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    RostersController_proposal: {
        parameters: {
            query?: {
                /** @description Left out, `break`. */
                kind?: "break" | "stand-by";
                /** @description Plans all duties again that are not pinned. */
                afresh?: boolean;
            };
            header?: never;
            path: {
                rosterId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DutyProposalDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    RostersController_accept: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                rosterId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["DutyEditsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    DutySetUpController_setUp: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DutySetUpDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    DutySetUpController_places: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["DutyPlaceEditsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    DutySetUpController_profile: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                teacherId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["DutyProfileChangeDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    DutySetUpController_settings: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["DutySettingsChangeDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PupilsController_list: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PupilDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PupilsController_edit: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PupilEditsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PupilsController_timetable: {
        parameters: {
            query?: {
                /** @description Left out, the one in force today, or else the newest. */
                timetableId?: string;
            };
            header?: never;
            path: {
                pupilId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PupilTimetableDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    OptionYearsController_list: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OptionYearDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    OptionYearsController_edit: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["OptionYearEditsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    OptionYearsController_board: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                yearId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OptionBoardDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    OptionYearsController_counts: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                yearId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CourseCountsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    OptionYearsController_propose: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                yearId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["BlockingSearchDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BlockingProposalDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    OptionYearsController_accept: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                yearId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["BlockingDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    OptionYearsController_choose: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                yearId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ChooseAgainDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    OptionYearsController_timetable: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                yearId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CommandDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    OptionCoursesController_blocks: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["OptionBlockEditsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    OptionCoursesController_courses: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["OptionCourseEditsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    OptionCoursesController_move: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["BlockMoveDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    OptionCoursesController_seat: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SeatRequestDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    BandsController_read: {
        parameters: {
            query?: {
                /** @description In which to count what is placed. Left out, the newest. */
                timetableId?: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BandsDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    BandsController_arrange: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ArrangeBandsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    BandsController_propose: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SeedDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BandGridDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    BandsController_place: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PlaceRowDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    ExamsController_overview: {
        parameters: {
            query?: {
                /** @description Answer with what was known at this moment. Needs `history.read`. */
                asOf?: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ExamsDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    ExamsController_load: {
        parameters: {
            query: {
                /** @description Answer with what was known at this moment. Needs `history.read`. */
                asOf?: string;
                from: string;
                to: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ClassExamLoadDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    ExamsController_edit: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ExamEditsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    ExamsController_forCourses: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CourseExamsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    ExamsController_together: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["JoinExamsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    ExamsController_propose: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ExamSearchDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ExamProposalDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    ExamsController_place: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PlaceExamsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    ClassTestsController_lessons: {
        parameters: {
            query: {
                /** @description Answer with what was known at this moment. Needs `history.read`. */
                asOf?: string;
                from: string;
                to: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TestLessonDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    ClassTestsController_set: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ClassTestDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    ClassTestsController_withdraw: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                examId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CommandDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    InvigilationController_plan: {
        parameters: {
            query: {
                /** @description Answer with what was known at this moment. Needs `history.read`. */
                asOf?: string;
                from: string;
                to: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InvigilationPlanDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    InvigilationController_assign: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AssignInvigilatorsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    InvigilationController_choices: {
        parameters: {
            query: {
                /** @description Answer with what was known at this moment. Needs `history.read`. */
                asOf?: string;
                from: string;
                to: string;
                postId: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InvigilatorChoiceDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    InvigilationController_proposal: {
        parameters: {
            query: {
                /** @description Answer with what was known at this moment. Needs `history.read`. */
                asOf?: string;
                from: string;
                to: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InvigilationProposalDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    InvigilationController_courseTeachers: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CourseTeachersDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    InvigilationController_headcount: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["HeadcountDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    ExamSettingsController_seasons: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ExamSeasonEditsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    ExamSettingsController_bans: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ExamBanEditsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    ExamSettingsController_rules: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ChangeExamRulesDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    ExamSettingsController_extraTimes: {
        parameters: {
            query?: {
                /** @description Answer with what was known at this moment. Needs `history.read`. */
                asOf?: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ExtraTimeDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    ExamSettingsController_extraTime: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SetExtraTimeDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    MeetingsController_list: {
        parameters: {
            query?: {
                /** @description Left out, today. */
                from?: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MeetingDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    MeetingsController_book: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewMeetingDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    MeetingsController_change: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                meetingId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["MeetingChangeDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    MeetingsController_cancel: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CancelMeetingsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    MeetingsController_free: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["FreeTimeQueryDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FreeTimesDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    MeetingsController_propose: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CouncilQueryDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CouncilProposalDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    MeetingsController_councils: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CouncilsBookingDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    StaffingTablesController_read: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StaffingTablesDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    StaffingTablesController_settings: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ChangeStaffingSettingsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    StaffingTablesController_curriculum: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CurriculumEditsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    StaffingTablesController_classes: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ClassTermsEditsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    StaffingTablesController_subjects: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SubjectTermsEditsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    StaffingTablesController_posts: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["FullPostEditsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    StaffingTablesController_partTime: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PartTimeEditsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    StaffingTablesController_adjustments: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LoadAdjustmentEditsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    StaffingTablesController_quotas: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ReductionQuotaEditsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    StaffingTablesController_levels: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LevelRangeEditsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    StaffingTablesController_wishes: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TeachingWishEditsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    StaffingTablesController_terms: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["StaffingTermEditsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    AccountsController_accounts: {
        parameters: {
            query?: {
                /** @description Left out, the open term that is running or next. */
                termId?: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LoadAccountsDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    AccountsController_consolidate: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                termId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CommandDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    MatrixController_matrix: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StaffingMatrixDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    MatrixController_candidates: {
        parameters: {
            query?: {
                /** @description A year, such as 5. */
                level?: number;
                classId?: string;
                subjectId?: string;
                courseId?: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StaffingCandidateDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    MatrixController_generate: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["GenerateCoursesDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    MatrixController_curriculum: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CommandDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    MatrixController_qualifications: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CommandDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    MatrixController_assign: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AssignTeachersDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    MatrixController_below: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AssignBelowDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    MatrixController_lock: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LockAssignmentsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    ProposalsController_propose: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["StaffingRequestDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StaffingProposalDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    ProposalsController_misfits: {
        parameters: {
            query: {
                timetableId: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MisfitDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    ProposalsController_exchanges: {
        parameters: {
            query: {
                timetableId: string;
                courseId: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TeacherExchangeDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    ProposalsController_exchange: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ExchangeTeachersDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    BookingCalendarController_search: {
        parameters: {
            query?: {
                teacherId?: string;
                /** @description Matches whatever shares pupils with it. */
                groupId?: string;
                roomId?: string;
                subjectId?: string;
                /** @description Part of the title, type or remark, in any letter case. */
                text?: string;
                from?: string;
                /** @description Included. */
                to?: string;
                /** @description Only those that start in this period or later. */
                fromPeriod?: number;
                toPeriod?: number;
                seriesId?: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BookingsFoundDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    BookingsController_book: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["BookDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BookingsReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    BookingsController_change: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ChangeBookingsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BookingsReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    BookingsController_move: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["MoveBookingsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BookingsReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    BookingsController_copy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CopyBookingsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BookingsReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    BookingsController_replace: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ReplaceInBookingsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BookingsReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    BookingsController_remove: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["WhichBookingsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BookingsReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    BookingsController_bookOwn: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["BookOwnRoomDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BookingsReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    BookingsController_removeOwn: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["WhichBookingsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BookingsReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    BookingCalendarController_calendar: {
        parameters: {
            query: {
                teacherId?: string;
                /** @description Matches whatever shares pupils with it. */
                groupId?: string;
                roomId?: string;
                subjectId?: string;
                /** @description Part of the title, type or remark, in any letter case. */
                text?: string;
                from: string;
                /** @description Included; at most 42 days. */
                to: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BookingCalendarDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    BookingCalendarController_clashes: {
        parameters: {
            query?: {
                /** @description It is supposed to be published for these dates. Left out, what is published counts. */
                timetableId?: string;
                /** @description Left out, today. Past days are not looked at. */
                from?: string;
                until?: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BookingClashesDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    BookingCalendarController_busy: {
        parameters: {
            query: {
                date: string;
                period: number;
                length?: number;
                /** @description A booking that is not in its own way. */
                exceptId?: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BookingBusyDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    BookingCalendarController_scope: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BookingScopeDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PresenceController_list: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PresenceEntryDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PresenceController_add: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AddPresenceDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PresenceController_copy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CopyPresenceDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PresenceController_remove: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CommandDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    RightsController_read: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CollegeRightsDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    RightsController_save: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SaveDepartmentDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    RightsController_remove: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CommandDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    RightsController_name: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NameBookersDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    CollegeReportsController_table: {
        parameters: {
            query?: {
                teacherId?: string;
                /** @description Matches whatever shares pupils with it. */
                groupId?: string;
                roomId?: string;
                subjectId?: string;
                /** @description Part of the title, type or remark, in any letter case. */
                text?: string;
                /** @description `dates` if one is given, and else this `month`; for `subjects`, the `year`. */
                span?: "dates" | "weeks" | "month" | "lastMonth" | "year" | "semester";
                from?: string;
                /** @description Included. */
                to?: string;
                /** @description For the span `weeks`: before this week. */
                weeksBefore?: number;
                weeksAfter?: number;
                /** @description For the span `semester`; the group's current one, unless given. */
                semester?: number;
                /** @description some of month,week,date,period,teacher,group,subject,room,department,type,remark,hours,cost,unrated,spareSeats, separated by commas */
                columns?: string;
                /** @description Counts a joint lecture once for each of its groups. */
                perGroup?: boolean;
                /** @description Counts exams, meetings and room bookings too. */
                everything?: boolean;
                /** @description Cohort B. */
                otherGroupId?: string;
                otherFrom?: string;
                otherTo?: string;
                otherSemester?: number;
                operation?: "missing" | "onlyA" | "onlyB" | "both" | "either" | "all" | "different";
                /** @description Whose occupancy; rooms, unless given. */
                of?: "room" | "group" | "teacher";
            };
            header?: never;
            path: {
                schoolId: string;
                kind: "lecturers" | "subjects" | "cohorts" | "lessons";
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CollegeTableDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    CollegeReportsController_occupancy: {
        parameters: {
            query?: {
                teacherId?: string;
                /** @description Matches whatever shares pupils with it. */
                groupId?: string;
                roomId?: string;
                subjectId?: string;
                /** @description Part of the title, type or remark, in any letter case. */
                text?: string;
                /** @description `dates` if one is given, and else this `month`; for `subjects`, the `year`. */
                span?: "dates" | "weeks" | "month" | "lastMonth" | "year" | "semester";
                from?: string;
                /** @description Included. */
                to?: string;
                /** @description For the span `weeks`: before this week. */
                weeksBefore?: number;
                weeksAfter?: number;
                /** @description For the span `semester`; the group's current one, unless given. */
                semester?: number;
                /** @description some of month,week,date,period,teacher,group,subject,room,department,type,remark,hours,cost,unrated,spareSeats, separated by commas */
                columns?: string;
                /** @description Counts a joint lecture once for each of its groups. */
                perGroup?: boolean;
                /** @description Counts exams, meetings and room bookings too. */
                everything?: boolean;
                /** @description Cohort B. */
                otherGroupId?: string;
                otherFrom?: string;
                otherTo?: string;
                otherSemester?: number;
                operation?: "missing" | "onlyA" | "onlyB" | "both" | "either" | "all" | "different";
                /** @description Whose occupancy; rooms, unless given. */
                of?: "room" | "group" | "teacher";
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CollegeOccupancyDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    CollegeReportsController_saved: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SavedCollegeReportDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    CollegeReportsController_save: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SaveCollegeReportDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    CollegeReportsController_remove: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CommandDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    CollegeTermsController_read: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CollegeTermsDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    CollegeTermsController_lecturer: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SetLecturerTermsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    CollegeTermsController_removeLecturer: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CommandDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    CollegeTermsController_subject: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SetSubjectTargetDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    CollegeTermsController_removeSubject: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CommandDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PayController_own: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OwnPayDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PayController_ownMonth: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
                /** @description a month like 2026-12 */
                month: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OwnPayMonthDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PayController_month: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
                /** @description a month like 2026-12 */
                month: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PayMonthDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    SemesterController_list: {
        parameters: {
            query?: {
                /** @description Answer with what was known at this moment. Needs `history.read`. */
                asOf?: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SemesterDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    SemesterController_edit: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SemesterEditsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    SemesterController_board: {
        parameters: {
            query?: {
                /** @description Answer with what was known at this moment. Needs `history.read`. */
                asOf?: string;
            };
            header?: never;
            path: {
                semesterId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SemesterBoardDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    SemesterController_loads: {
        parameters: {
            query?: {
                /** @description Answer with what was known at this moment. Needs `history.read`. */
                asOf?: string;
            };
            header?: never;
            path: {
                semesterId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WeeklyLoadDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    SemesterController_spreading: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                semesterId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SpreadingQueryDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ModulePlacingDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    SemesterController_editModules: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ModuleEditsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    SemesterController_place: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ModulePlacingsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    SemesterController_shift: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                moduleId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ActivityRunDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PathsController_list: {
        parameters: {
            query?: {
                /** @description Answer with what was known at this moment. Needs `history.read`. */
                asOf?: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StudyPathDto"][];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PathsController_edit: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["StudyPathEditsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PathsController_figures: {
        parameters: {
            query?: {
                /** @description Answer with what was known at this moment. Needs `history.read`. */
                asOf?: string;
                /** @description the start that counts as congested, such as 08:30 */
                rush?: string;
            };
            header?: never;
            path: {
                timetableId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PathFiguresDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    RolloverController_read: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RolloverDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    RolloverController_begin: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["BeginYearDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    RolloverController_preview: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewYearDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["YearPreviewDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PlansController_read: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PlanningDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PlansController_begin: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["BeginYearDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PlansController_setOpen: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PlanSwitchDto"];
            };
        };
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PlansController_preview: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TakeOverPreviewDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    PlansController_takeOver: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CommandDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    ExamPrintController_rooms: {
        parameters: {
            query: {
                /** @description PDF, unless chosen. `svg` takes a single grid. */
                format?: "pdf" | "html" | "svg";
                /** @description A print profile. */
                profileId?: string;
                language?: "en" | "de";
                from: string;
                to: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/pdf": string;
                    "text/html": string;
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    ExamPrintController_seats: {
        parameters: {
            query: {
                /** @description PDF, unless chosen. `svg` takes a single grid. */
                format?: "pdf" | "html" | "svg";
                /** @description A print profile. */
                profileId?: string;
                language?: "en" | "de";
                from: string;
                to: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/pdf": string;
                    "text/html": string;
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    ExamPrintController_invigilation: {
        parameters: {
            query: {
                /** @description PDF, unless chosen. `svg` takes a single grid. */
                format?: "pdf" | "html" | "svg";
                /** @description A print profile. */
                profileId?: string;
                language?: "en" | "de";
                from: string;
                to: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/pdf": string;
                    "text/html": string;
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    RosterPrintController_roster: {
        parameters: {
            query?: {
                /** @description PDF, unless chosen. `svg` takes a single grid. */
                format?: "pdf" | "html" | "svg";
                /** @description A print profile. */
                profileId?: string;
                language?: "en" | "de";
            };
            header?: never;
            path: {
                rosterId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/pdf": string;
                    "text/html": string;
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    OptionsPapersController_pupils: {
        parameters: {
            query?: {
                /** @description PDF, unless chosen. `svg` takes a single grid. */
                format?: "pdf" | "html" | "svg";
                /** @description A print profile. */
                profileId?: string;
                language?: "en" | "de";
                /** @description Left out, the one in force on the next school day. */
                timetableId?: string;
                /** @description Left out, all pupils. */
                ids?: string[];
                /** @description Only the pupils of this class, year or course. */
                groupId?: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/pdf": string;
                    "text/html": string;
                    "image/svg+xml": string;
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    OptionsPapersController_options: {
        parameters: {
            query: {
                /** @description PDF, unless chosen. `svg` takes a single grid. */
                format?: "pdf" | "html" | "svg";
                /** @description A print profile. */
                profileId?: string;
                language?: "en" | "de";
                yearId: string;
                list: "blocks" | "courses" | "unmet";
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/pdf": string;
                    "text/html": string;
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    BoardFileController_file: {
        parameters: {
            query: {
                /** @description Answer with what was known at this moment. Needs `history.read`. */
                asOf?: string;
                format: "tex" | "xlsx" | "csv";
            };
            header?: never;
            path: {
                semesterId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/x-tex": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "text/csv": string;
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    ImportController_preview: {
        parameters: {
            query?: {
                /** @description Made up by the client. Sending it again returns the first result. */
                commandId?: string;
                /** @description Shown in the history. */
                reason?: string;
                /** @description Overrides a refusal that was marked `forceable`. */
                force?: boolean;
                /** @description The file's name, for messages and as a hint to its kind. */
                name?: string;
                /** @description A JSON object with answers to the questions of a preview, such as `{"dates":"dmy"}`. */
                answers?: string;
                /** @description Publishes the imported timetable from this day on. A past day needs `force`. */
                validFrom?: string;
                /** @description If the file cannot be read, answer with `problem` and the questions, not with an error. */
                explain?: boolean;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        /** @description One file, or a zip of several. */
        requestBody: {
            content: {
                "application/octet-stream": string;
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ImportPreviewDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    ImportController_apply: {
        parameters: {
            query?: {
                /** @description Made up by the client. Sending it again returns the first result. */
                commandId?: string;
                /** @description Shown in the history. */
                reason?: string;
                /** @description Overrides a refusal that was marked `forceable`. */
                force?: boolean;
                /** @description The file's name, for messages and as a hint to its kind. */
                name?: string;
                /** @description A JSON object with answers to the questions of a preview, such as `{"dates":"dmy"}`. */
                answers?: string;
                /** @description Publishes the imported timetable from this day on. A past day needs `force`. */
                validFrom?: string;
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        /** @description One file, or a zip of several. */
        requestBody: {
            content: {
                "application/octet-stream": string;
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReceiptDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    ExportController_download: {
        parameters: {
            query: {
                /** @description Answer with what was known at this moment. Needs `history.read`. */
                asOf?: string;
                format: "untis" | "asc" | "fet" | "xlsx" | "cou" | "che";
                /** @description By default the timetable in force today, or else the newest. */
                timetableId?: string;
                /** @description Subjects to leave out, such as placeholders: codes, separated by commas. `BL*` is all that start with BL. */
                without?: string;
                /** @description The first day of absences and cover. */
                from?: string;
                /** @description Their last day. */
                to?: string;
                /** @description one Untis file, such as GPU014, in place of a zip of all */
                file?: string;
                /** @description For Untis, cou and che; by default a comma. */
                separator?: "comma" | "semicolon" | "tab";
                /** @description For Untis, cou and che; by default UTF-8. */
                encoding?: "utf-8" | "windows-1252";
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/octet-stream": string;
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    ExportController_preview: {
        parameters: {
            query: {
                /** @description Answer with what was known at this moment. Needs `history.read`. */
                asOf?: string;
                format: "untis" | "asc" | "fet" | "xlsx" | "cou" | "che";
                /** @description By default the timetable in force today, or else the newest. */
                timetableId?: string;
                /** @description Subjects to leave out, such as placeholders: codes, separated by commas. `BL*` is all that start with BL. */
                without?: string;
                /** @description The first day of absences and cover. */
                from?: string;
                /** @description Their last day. */
                to?: string;
                /** @description one Untis file, such as GPU014, in place of a zip of all */
                file?: string;
                /** @description For Untis, cou and che; by default a comma. */
                separator?: "comma" | "semicolon" | "tab";
                /** @description For Untis, cou and che; by default UTF-8. */
                encoding?: "utf-8" | "windows-1252";
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ExportPreviewDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    ExportController_template: {
        parameters: {
            query: {
                table: "bells" | "subjects" | "rooms" | "teachers" | "classes" | "pupils" | "courses" | "placements" | "holidays" | "absences";
                format: "csv" | "xlsx";
            };
            header?: never;
            path: {
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/octet-stream": string;
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
    RoomsController_grid: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                timetableId: string;
                schoolId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RoomNameDto"];
                };
            };
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProblemDto"];
                };
            };
        };
    };
}
