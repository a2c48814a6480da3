// The words around a capitalised word in prose that tell whether it is a person's name. Only the preset `names` reads them.

const setOf = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

/** Before a name, even one that is also a word or a place. */
export const TITLES =
  setOf(`mr mrs ms miss mx dr prof professor doctor sir dame lord lady madam rev reverend father sister
  nurse officer sergeant captain judge senator president governor mayor coach aunt uncle hi hello hey dear thanks cheers
  regards sincerely congrats sorry`);

/** Before a word that is more likely a name than not. */
export const BEFORE_NAMES =
  setOf(`named called name customer client patient user employee colleague manager agent driver guest
  tenant applicant student teacher friend wife husband son daughter mother mom mum dad brother partner boss neighbour
  neighbor ask asked tell told meet met call email emailed contact cc ping thank invite remind am i'm`);

/** After a name: what people do. */
export const AFTER_NAMES =
  setOf(`said says asked asks told wrote writes called replied answered mentioned thinks thought wants
  wanted lives lived works born died married phoned emailed signed complained confirmed approved explained shouted
  who whom herself himself jr sr`);

/** Before a place or a thing. */
export const BEFORE_THINGS = setOf('in at on near the a an our your its this into via using');

/** Within a name. */
export const PARTICLES = setOf('van von de der den del della di da dos das du la le bin binti ben al el ter ten');

/** After a name, these make it that of a company, a building or a product. */
export const AFTER_THINGS =
  setOf(`inc llc ltd plc corp corporation company co gmbh group holdings partners associates industries
  bank university college school institute hospital clinic foundation hotel airport station center centre museum library
  street st road rd avenue ave drive boulevard square bridge island county city river valley mountain beach bay
  studio studios labs systems software technologies solutions services service server cloud web api sdk app pro plus edition
  plan platform enterprise desktop mobile express logistics motors airlines airways insurance capital media error exception`);

/** The first word of a place. */
export const BEFORE_PLACES = setOf(
  'san santa sao los las st saint fort port mount lake new north south east west rue via calle',
);

/** Names of days, peoples, companies and programs. The lists hold many as people's names, and most as no word at all. */
export const NO_NAMES =
  setOf(`monday tuesday wednesday thursday friday saturday sunday january february march july september
  october november december mon tue wed thu fri sat sun feb mar apr jun jul aug sep sept oct nov dec christmas easter halloween
  god english french german spanish italian dutch polish russian chinese japanese korean arabic hindi portuguese turkish
  swedish american british european african asian indian canadian australian mexican irish latin greek muslim jewish
  europe asia africa america pacific atlantic google microsoft amazon facebook instagram twitter youtube reddit netflix spotify
  adobe intel nvidia dell lenovo samsung sony huawei cisco oracle salesforce shopify paypal venmo klarna visa mastercard amex
  uber tesla toyota honda nike adidas ikea walmart disney nintendo xbox linux ubuntu debian fedora unix android mac macintosh
  mozilla firefox safari chrome chromium gecko apache nginx tomcat java javascript python perl kotlin scala django redis postgres
  kafka kibana grafana prometheus jenkins travis jira trello asana figma gmail alexa siri cortana gemini copilot docker
  kubernetes terraform ansible azure lambda aurora athena cognito kinesis heroku vercel okta twilio zendesk datadog splunk git
  internet wifi bluetooth ok okay admin config auth login logout info init url id http json app apps api async sync
  lol omg yeah im ive dont`);
