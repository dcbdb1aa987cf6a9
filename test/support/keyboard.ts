const MOST_TABS = 150;

/** Presses Tab until `target` has the focus. It fails for a control that the keyboard cannot reach. */
export async function tabTo(target) {
  const element = await target.elementHandle();
  await element.waitForElementState('enabled');
  for (let presses = 0; presses < MOST_TABS; presses++) {
    const way = await element.evaluate((wanted) => {
      const focused = document.activeElement;
      if (focused === wanted) return undefined;
      return focused.compareDocumentPosition(wanted) & Node.DOCUMENT_POSITION_FOLLOWING ? 'Tab' : 'Shift+Tab';
    });
    if (!way) return target.page().keyboard;
    await target.page().keyboard.press(way);
  }
  throw new Error(`The keyboard does not reach ${target}.`);
}

export const activate = async (target) => (await tabTo(target)).press('Enter');

export async function type(target, text) {
  const keyboard = await tabTo(target);
  await keyboard.press('ControlOrMeta+A');
  await keyboard.insertText(text);
}

export async function chooseFiles(target, files) {
  const choosing = target.page().waitForEvent('filechooser');
  await activate(target);
  await (await choosing).setFiles(files);
}

/** Tab leads into a group of radio buttons, and the arrows move within it. */
export async function chooseRadio(scope, name) {
  const wanted = scope.getByRole('radio', { name, exact: true });
  const group = scope.locator(`[name="${await wanted.getAttribute('name')}"]`);
  const checked = group.and(scope.locator(':checked'));
  const keyboard = await tabTo((await checked.count()) > 0 ? checked : group.first());
  await keyboard.press('Space');
  for (let presses = await group.count(); presses > 0 && !(await wanted.isChecked()); presses--)
    await keyboard.press('ArrowDown');
}
