import { GlidelabError, run } from "glidelab";

const scenario = JSON.parse(process.argv[2]);
const progress = [];
const [refused, solved] = await Promise.allSettled([
  run({ model: "dc", person: { age: 3 } }),
  run(scenario, (done) => progress.push(done)),
]);
const { code, path } = refused.reason;
const isNamed = refused.reason instanceof GlidelabError;
console.log(JSON.stringify({ ...solved.value, progress, refusal: { code, path, isNamed } }));
