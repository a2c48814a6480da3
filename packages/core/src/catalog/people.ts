import type { Phrases } from './entry.js';

/** Programs and accounts that act by themselves: "Deploy Bot", "Billing Service". */
const SOFTWARE =
  'service, services, bot, robot, system, systems, daemon, agent, worker, runner, scheduler, cron, job, pipeline, ' +
  'workflow, automation, integration, connector, sync, webhook, api, sdk, cli, app, application, client, server, ' +
  'gateway, proxy, cluster, database, engine, platform, portal, console, dashboard, plugin, extension, monitor, ' +
  'monitoring, scanner, backup, deploy, deployment, build, release, actions, notifications, alerts, mailer, ' +
  'noreply, assistant, identity, token, session, request, error, event, secret, export, import, report, rule, ' +
  'authority, authentication, management, web, online, mail, exchange, cloud, directory, provisioning, logger, protocol, handler, provider, module, library';

/** The titles of actions and messages: "Password Reset", "Create Bucket". */
const ACTIONS =
  'create, update, delete, add, remove, send, get, open, login, logout, signup, welcome, password, reset, verify, ' +
  'verification, validation, exception, order, invoice, payment, delivery, email, message, notification, task, disk, node';

/** Roles and stand-ins: "Global Administrator", "Guest User". */
const ROLES =
  'admin, admins, administrator, administrators, root, superuser, user, users, account, accounts, anonymous, ' +
  'unknown, default, test, demo, sample, owner, owners, member, members, manager, managers, operator, editor, ' +
  'viewer, reader, contributor, reviewer, reviewers, developer, developers, maintainers, moderator, auditor, ' +
  'everyone, role, policy, access, principal';

/** Teams and departments: "Customer Support". */
const GROUPS =
  'team, group, department, staff, support, helpdesk, customer, customers, marketing, finance, billing, ' +
  'accounting, engineering, operations, devops, security, compliance, legal, resources, office, committee, ' +
  'community, project, workspace, organization, organisation, production, staging, sandbox';

/** Companies and institutions: "Larch Holdings Ltd". */
const COMPANIES =
  'inc, llc, llp, ltd, limited, plc, corp, corporation, company, gmbh, ag, sarl, srl, ltda, bv, pty, holdings, ' +
  'partners, associates, industries, enterprises, solutions, technologies, software, labs, studio, consulting, ' +
  'logistics, bank, insurance, university, institute, school, hospital, clinic, foundation, agency, store, shop, ' +
  'hotel, restaurant, works, goods, media, ventures, capital, digital, global, international, college, airport, research, site, desk';

/** Products and devices: "Premium Plan", "Conference Room". */
const PRODUCTS =
  'plan, subscription, premium, standard, basic, enterprise, pro, edition, trial, bundle, checking, savings, license, product, ' +
  'device, desktop, laptop, phone, tablet, printer, router, sensor, camera, browser, network, room, iphone, ipad, ' +
  'macbook, android, windows, linux, chrome, firefox, google, microsoft, github';

/**
 * Words that show that a capitalised name is no person's. A word that is also a common name, such as `page`, `sales`, `guest`
 * or `co`, must not be here: its bearers' names would leak.
 */
export const NOT_PEOPLE: Phrases = [SOFTWARE, ACTIONS, ROLES, GROUPS, COMPANIES, PRODUCTS].join(', ');

/** Words for a person that programs also use for their own parts. Under them, one capitalised word is no name. */
export const PEOPLE_OR_PROGRAMS: Phrases =
  'client, driver, profile, manager, billing, shipping, principal, sender, caller';

/** Words that leave the object under a key what the word before them says: `userInfo`, `customer_details`. */
export const WRAPPERS: Phrases =
  'info, information, details, detail, data, metadata, attributes, record, dto, entity, obj';

/** Keys and types of objects that have a name, and often an email or a login, and are no person. */
export const THINGS: Phrases = `organization, organisation, org, enterprise, company, business, business profile, merchant, vendor,
  brand, store, shop, team, group, role, tenant, workspace, channel, project, repository, repo, product, products, item, items,
  plan, book, app, application, instance, integration, bot, service, service principal, device, host, policy, policy entity, rule, enrollment,
  authenticator, campaign, template, job, workflow, pipeline, file, folder, venue, city`;

/**
 * Common given names of many countries. One of them before another capitalised word makes a person's name with no other
 * evidence, so a name that is also a word or a place, such as `Mark`, `Will`, `Grace` or `Victoria`, must not be here.
 */
export const GIVEN_NAMES: Phrases = `Aaron, Abdul, Abigail, Adam, Adele, Aditya, Adrian, Ahmad, Ahmed, Aisha, Akira, Alan, Albert,
  Alberto, Alejandro, Alessandro, Alex, Alexander, Alexandra, Alexandre, Alexey, Ali, Alice, Alicia, Allan, Amanda, Amir, Amit,
  Amy, Ana, Anders, Andre, Andrea, Andreas, Andrei, Andrew, Andy, Angela, Anil, Anita, Ann, Anna, Anne, Anthony, Anton, Antonio,
  Arjun, Arthur, Ashley, Barbara, Ben, Benjamin, Beth, Betty, Bob, Brad, Brandon, Brenda, Brian, Bruce, Bruno, Camille, Carl,
  Carla, Carlos, Carmen, Carol, Caroline, Catherine, Charles, Charlie, Chloe, Chris, Christian, Christina, Christine,
  Christopher, Claire, Clara, Claudia, Colin, Craig, Cynthia, Dan, Daniel, Daniela, Dave, David, Deborah, Deepak, Dennis, Derek,
  Diana, Diane, Diego, Dmitry, Donald, Donna, Dorothy, Douglas, Dylan, Eduardo, Edward, Elena, Elizabeth, Ellen, Emily, Emma, Eric,
  Erik, Erika, Erin, Ethan, Eva, Fatima, Felipe, Felix, Fernando, Fiona, Francesca, Francesco, Francisco, Frank, Fred, Gabriel,
  Gary, George, Giovanni, Giulia, Giuseppe, Greg, Gregory, Guillaume, Hannah, Hans, Harry, Hassan, Heather, Helen, Henry, Hiroshi,
  Hugo, Ian, Ibrahim, Igor, Ingrid, Irene, Irina, Isaac, Isabel, Isabella, Ivan, Jack, Jacob, James, Jamie, Jan, Jane, Janet,
  Jason, Javier, Jean, Jeff, Jeffrey, Jennifer, Jenny, Jens, Jeremy, Jerry, Jessica, Jill, Jim, Joan, Joanna, Joe, Joel, Johan,
  Johanna, Johannes, John, Johnny, Jon, Jonas, Jonathan, Jorge, Jose, Joseph, Josh, Joshua, Juan, Judith, Judy, Julia, Julian,
  Julie, Julien, Justin, Karen, Karl, Kate, Katherine, Kathleen, Katie, Keith, Kelly, Ken, Kenji, Kenneth, Kevin, Kim, Kimberly,
  Klaus, Krzysztof, Kyle, Larry, Lars, Laura, Lauren, Lee, Lena, Leo, Liam, Linda, Lisa, Luca, Lucas, Lucia, Lucy, Luis, Lukas,
  Luke, Manuel, Marc, Marco, Marcus, Margaret, Maria, Marie, Mario, Markus, Marta, Martha, Martin, Mary, Matt, Matteo, Matthew,
  Matthias, Megan, Mehmet, Melissa, Mia, Michael, Michel, Michelle, Miguel, Mike, Mikhail, Mohamed, Mohammad, Mohammed, Monica,
  Muhammad, Mustafa, Nancy, Natalia, Natalie, Nathan, Neha, Neil, Nicholas, Nick, Nicolas, Nicole, Nina, Noah, Olga, Oliver,
  Olivia, Olivier, Omar, Oscar, Pablo, Pamela, Paolo, Patricia, Patrick, Paul, Paula, Paulo, Pedro, Peter, Philip, Philippe,
  Pierre, Piotr, Priya, Rachel, Rafael, Rahul, Raj, Rajesh, Ravi, Raymond, Rebecca, Ricardo, Richard, Rick, Rob, Robert, Roberto,
  Roger, Ronald, Ruth, Ryan, Sally, Sam, Samantha, Samuel, Sandra, Sanjay, Sara, Sarah, Scott, Sean, Sebastian, Sergey, Sergio,
  Sharon, Simon, Sophia, Sophie, Stefan, Stephanie, Stephen, Steve, Steven, Sunil, Susan, Sven, Takashi, Taro, Tatiana, Teresa,
  Thomas, Tim, Timothy, Tobias, Todd, Tom, Tomas, Tomasz, Tony, Tyler, Victor, Vijay, Vincent, Vladimir, Walter, Wei, Wendy,
  William, Wolfgang, Yuki, Yusuf, Zachary, Zoe`;

/** Words after which a name follows, however rare it is. */
export const NAME_CUES = {
  /** In any case. One word after them is enough. */
  introductions: `my name is, my name s, my full name is, his name is, her name is, mein name ist, je m appelle, me llamo,
    mi nombre es, meu nome e, mi chiamo, mijn naam is`,
  /** These need a full name, since `I am Ready` is no introduction. */
  claims:
    "I'm, I\u2019m, I am, This is, this is, approved by, signed by, requested by, submitted by, reviewed by, holder",
  titles: 'Mr, Mrs, Ms, Miss, Dr, Prof, Herr, Frau, Mme',
  /** The name must end the clause, as in `Hi Odile,`. */
  greetings: 'Hi, Hello, Hey, Dear, Hallo, Hola, Bonjour',
  /** The name stands after a comma, and ends its line. */
  closings: 'regards, sincerely',
  /** Those whom a greeting may have in the place of a name. */
  nobody: 'world, there, all, sir, madam, friend, friends, folks, guys, again, name, mom, mum, dad',
} as const;
