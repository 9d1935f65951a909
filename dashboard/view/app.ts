/** Puts the views together, draws them when the session changes, and keeps the address and the storage in step. */
import { parseAddress } from '../model/address.ts';
import type { Session } from '../model/session.ts';
import { Actions } from './actions.ts';
import { Banners } from './banners.ts';
import { h, refill, watcher } from './dom.ts';
import { FindingsView } from './findings-view.ts';
import { headerContent } from './header.ts';
import { listenToKeys } from './keys.ts';
import { overview } from './overview.ts';

function writeAddress({ fragment }: Session): void {
  try {
    if (location.hash !== fragment) history.replaceState(null, '', fragment);
  } catch {
    // Some browsers ration these calls, or refuse them in a frame. The next one catches up.
  }
}

export function startApp(session: Session): void {
  const { shelf } = session;
  const opened = location.hash;
  document.documentElement.dataset.theme = shelf.preference('theme') ?? 'system';
  const actions = new Actions(session);
  const banners = new Banners(session, actions);
  const findings = new FindingsView(session, actions);
  const header = h('div.top');
  const summary = h('div.overview', { tabindex: -1 });
  const hasNewOverview = watcher();

  const draw = (): void => {
    const isOverview = session.address.view === 'overview';
    const [shown, other] = isOverview ? [summary, findings.element] : [findings.element, summary];
    const losesFocus = other.contains(document.activeElement);
    shown.hidden = false;
    other.hidden = true;
    refill(header, headerContent(session, actions));
    banners.draw();
    if (!isOverview) findings.draw();
    else if (hasNewOverview(session.shown)) refill(summary, overview(session));
    if (losesFocus && isOverview) summary.focus();
    else if (losesFocus) findings.focusList();
    writeAddress(session);
  };
  document.body.append(
    h('div.app', h('header', header, banners.element), h('main', summary, findings.element, actions.toast)),
  );
  session.onChange = draw;
  draw();
  if (session.address.view === 'findings') findings.focusList();

  const tellIfAbsent = (fragment: string): void => {
    const { finding } = parseAddress(fragment, session.home);
    if (finding === '' || finding === session.current?.key) return;
    session.close();
    actions.say('The finding that this link names is not in the list.');
  };
  tellIfAbsent(opened);
  listenToKeys(session, actions, findings);
  addEventListener('hashchange', () => {
    const { hash } = location;
    session.visit(hash);
    tellIfAbsent(hash);
  });
  addEventListener('storage', ({ key }) => key !== null && shelf.isOwnKey(key) && session.reread());
  addEventListener('beforeunload', (event) => shelf.trouble && session.pendingCount > 0 && event.preventDefault());
}
