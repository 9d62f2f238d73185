import {TARGET_NAMES, TARGETS} from '../../../targets/index.js';
import {BUILD_STEP, buildVariable, defaults, inRepository, quoted, setUp, type Build, type Project} from './parts.js';

/** GitHub checks a pull request out as a merge into its base, so the first parent is the base as it is now. */
const BASE = 'HEAD^1';

/** For a compiler or a React, it fuzzes the change against its base. For an app, it audits what the change affects. */
export function pullRequestWorkflow(project: Project): string {
  const {build} = project;
  return `name: Lockstep on pull requests

on: pull_request

permissions:
  contents: read

concurrency:
  group: lockstep-\${{ github.ref }}
  cancel-in-progress: true

${defaults(project)}
${build ? variablesOf(build) : ''}
jobs:
  ${build ? 'fuzz' : 'audit'}:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      ${setUp(project, 2)}
      ${build ? fuzzSteps(project, build) : auditStep(project)}
      - uses: actions/upload-artifact@v6
        if: \${{ !cancelled() }}
        with:
          name: lockstep-report
          path: ${inRepository(project, 'lockstep-report')}
          if-no-files-found: ignore
          retention-days: 14
          overwrite: true
`;
}

function variablesOf(build: Build): string {
  // The first target of a compiler tests it alone, and the others that use one add React's own bugs.
  const targets = TARGET_NAMES.filter(name => TARGETS[name].subject === build.subject);
  return `
env:
  ${buildVariable(build)}
  # Where it leaves the result, from this package's folder.
  BUILT: ${quoted(build.path)}
  TARGETS: ${(build.subject === 'compiler' ? targets.slice(0, 1) : targets).join(' ')}
  # Per target.
  TIME: 4m
`;
}

function fuzzSteps({manager, folder, installFolder}: Project, {subject, prefix}: Build): string {
  return `${BUILD_STEP}
      - name: Build the base
        # Outside the checkout, so that it cannot load the pull request's packages.
        env:
          PACKAGE: ${quoted(folder)}
          INSTALL_IN: ${quoted(installFolder)}
        run: |
          git worktree add --detach "$RUNNER_TEMP/lockstep-base" ${BASE}
          (cd "$RUNNER_TEMP/lockstep-base/$INSTALL_IN" && ${manager.install})
          cd "$RUNNER_TEMP/lockstep-base/$PACKAGE"
          bash -eo pipefail -c "$BUILD"
          echo "BASELINE=$PWD/$BUILT" >> "$GITHUB_ENV"
      - name: Fuzz the change
        run: |
          status=0
          for target in $TARGETS; do
            ${manager.exec} lockstep fuzz "$target" --${subject} "${prefix}$BUILT" --baseline "${prefix}$BASELINE" \\
              ${subject === 'compiler' ? '--focus ' : ''}--time "$TIME" --out "lockstep-report/$target" || status=$?
            cat "lockstep-report/$target/summary.md" >> "$GITHUB_STEP_SUMMARY"
          done
          exit $status`;
}

function auditStep({manager}: Project): string {
  return `- name: Audit what the change affects
        run: |
          status=0
          ${manager.exec} lockstep audit --changed ${BASE} --out lockstep-report || status=$?
          if [ -f lockstep-report/audit.md ]; then cat lockstep-report/audit.md >> "$GITHUB_STEP_SUMMARY"; fi
          exit $status`;
}
