import '@hullmark/http';
import { Allow, Public } from './allow';
import { admit } from './call';
import { RoleGuard } from './guards';

class Routes {
  @Public() open() {}
  @Allow('reviewer') reviewing() {}
  forgotten() {}
}

function admits(route, roles) {
  const request = { headers: {}, method: 'GET' };
  admit(request, { roles }, {});
  const context = {
    getHandler: () => Routes.prototype[route],
    switchToHttp: () => ({ getRequest: () => request }),
  };
  try {
    return new RoleGuard().canActivate(context);
  } catch ({ code }) {
    return code;
  }
}

test.each([
  ['open', [], true],
  ['reviewing', ['approver', 'reviewer'], true],
  ['reviewing', ['admin'], 'role-not-allowed'],
  ['forgotten', ['admin', 'reviewer', 'yard'], 'role-not-allowed'],
])('the %s route and %j', (route, roles, answer) => {
  expect(admits(route, roles)).toBe(answer);
});
