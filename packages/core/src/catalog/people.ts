import type { Phrases } from './entry.js';

/** Programs and accounts that act by themselves: "Deploy Bot", "Billing Service". */
const SOFTWARE =
  'service, services, bot, robot, system, systems, daemon, agent, worker, runner, scheduler, cron, job, pipeline, ' +
  'workflow, automation, integration, connector, sync, webhook, api, sdk, cli, app, application, client, server, ' +
  'gateway, proxy, cluster, database, engine, platform, portal, console, dashboard, plugin, extension, monitor, ' +
  'monitoring, scanner, backup, deploy, deployment, build, release, actions, notifications, alerts, mailer, ' +
  'noreply, assistant, cloud, directory, provisioning, logger, protocol, handler, provider, module, library';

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
  'hotel, restaurant';

/** Products and devices: "Premium Plan", "Conference Room". */
const PRODUCTS =
  'plan, subscription, premium, standard, basic, enterprise, pro, edition, trial, bundle, license, product, ' +
  'device, desktop, laptop, phone, tablet, printer, router, sensor, camera, browser, network, room, iphone, ipad, ' +
  'macbook, android, windows, linux, chrome, firefox, google, microsoft, github';

/**
 * Words that show that a capitalised name is no person's. A word that is also a common name, such as `page`, `sales`, `guest`
 * or `co`, must not be here: its bearers' names would leak.
 */
export const NOT_PEOPLE: Phrases = [SOFTWARE, ROLES, GROUPS, COMPANIES, PRODUCTS].join(', ');
