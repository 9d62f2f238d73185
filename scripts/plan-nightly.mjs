// Turns the nightly workflow's CAMPAIGNS into its matrices, with exact versions in place of tags.
import {spawnSync} from 'node:child_process';

function exactVersions(compiler, react) {
  const command = ['--no-install', 'lockstep', 'resolve', '--compiler', compiler, '--react', react, '--json'];
  const {status, stdout} = spawnSync('npx', command, {encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit']});
  return status === 0 ? JSON.parse(stdout).subjects : undefined;
}

const campaigns = new Map();
const subjects = new Map();
for (const line of process.env.CAMPAIGNS.trim().split('\n')) {
  const [target, compiler, react] = line.trim().split(/\s+/);
  const exact = exactVersions(compiler, react);
  if (!exact) {
    // One broken prerelease must not cost the other campaigns their night.
    console.error(`::warning title=Campaign left out::${line.trim()} does not install`);
    continue;
  }
  // A campaign's history goes by its tags, which stay the same from night to night.
  const name = [target, compiler, react].join('-').replace(/[^\w.-]/g, '-');
  // Two tags may name one version.
  const [pair, campaign] = [`${exact.compiler} ${exact.react}`, `${target} ${exact.compiler} ${exact.react}`];
  if (!campaigns.has(campaign)) campaigns.set(campaign, {name, target, ...exact});
  if (!subjects.has(pair)) subjects.set(pair, {name, ...exact});
}
console.log(`campaigns=${JSON.stringify([...campaigns.values()])}`);
console.log(`subjects=${JSON.stringify([...subjects.values()])}`);
process.exitCode = campaigns.size > 0 ? 0 : 1;
