import { useSignal } from '@preact/signals';
import { useEffect, useId, useRef } from 'preact/hooks';
import { Busy } from './Busy.js';
import { Icon, type IconName } from './Icon.js';
import { Notice } from './Notice.js';
import { useTask } from './task.js';
import './Menu.css';

export interface MenuItem {
  title: string;
  hint?: string;
  disabled?: boolean;
  /** The menu stays open meanwhile, and shows a failure. */
  run(signal: AbortSignal): Promise<void>;
  /** Given for an item that can be taken off the list. */
  remove?(): Promise<void>;
}

export interface MenuGroup {
  title: string;
  note?: string;
  items: MenuItem[];
}

interface Props {
  title: string;
  icon?: IconName;
  /** Called only while the menu is open, with the app's outermost element. */
  groups(root: Element): MenuGroup[];
}

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

/** A button that unfolds a list of actions. */
export function Menu({ title, icon = 'share', groups }: Props) {
  const id = useId();
  const box = useRef<HTMLDivElement>(null);
  const open = useSignal(false);
  const task = useTask<never>();
  const status = task.status.value;
  const root = open.value && box.current?.closest('.nearwalk');
  const buttons = () => [...(box.current?.querySelectorAll<HTMLElement>('button:enabled') ?? [])];

  function setOpen(next: boolean): void {
    task.reset();
    open.value = next;
  }

  function closeIfOutside(event: Event): void {
    if (!event.composedPath().includes(box.current as Element)) open.value = false;
  }

  useEffect(() => {
    if (!open.value) return;
    const listening = new AbortController();
    for (const type of ['pointerdown', 'focusin']) {
      box.current?.getRootNode().addEventListener(type, closeIfOutside, listening);
      document.addEventListener(type, closeIfOutside, listening);
    }
    return () => listening.abort();
  }, [open.value]);

  function onKeyDown(event: KeyboardEvent): void {
    if (!open.value || !(event.key === 'Escape' || event.key in STEPS)) return;
    event.preventDefault();
    const all = buttons();
    const next = all.indexOf(event.target as HTMLElement) + STEPS[event.key];
    all.at(event.key === 'Escape' ? 0 : next % all.length)?.focus();
    if (event.key === 'Escape') setOpen(false);
  }

  const choose = (item: MenuItem) =>
    task.run(async (signal) => {
      await item.run(signal);
      if (!open.peek() || signal.aborted) return;
      buttons()[0].focus();
      open.value = false;
    });

  const remove = (item: MenuItem) =>
    task.run(async () => {
      buttons()[0].focus();
      await item.remove?.();
    });

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: hears the keys of the buttons inside
    <div ref={box} class="menu" data-control="export" onKeyDown={onKeyDown}>
      <button
        type="button"
        class="button"
        aria-expanded={open.value}
        aria-controls={id}
        onClick={() => setOpen(!open.value)}
      >
        <Icon name={icon} />
        <span>{title}</span>
      </button>
      <div id={id} class="menu-panel" hidden={!root}>
        {root &&
          groups(root).map((group) => (
            <fieldset key={group.title}>
              <legend>{group.title}</legend>
              {group.note && <p class="hint">{group.note}</p>}
              {group.items.map((item, index) => (
                <div key={index} class="menu-item">
                  <button type="button" disabled={item.disabled} onClick={() => choose(item)}>
                    <bdi>{item.title}</bdi> <span class="hint">{item.hint}</span>
                  </button>
                  {item.remove && (
                    <button
                      type="button"
                      data-once
                      aria-label={`Forget ${item.title}`}
                      onClick={() => remove(item)}
                    >
                      <Icon name="close" />
                    </button>
                  )}
                </div>
              ))}
            </fieldset>
          ))}
        {status.phase === 'running' && <Busy text="Writing…" onCancel={task.cancel} />}
        {status.phase === 'failed' && (
          <Notice title="That failed." message={status.error.message} />
        )}
      </div>
    </div>
  );
}
