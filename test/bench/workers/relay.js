// The least that a Worker can do to have a body solved elsewhere: pass it on, unread.

export default {
  fetch: (request, env) => env.ELSEWHERE.fetch(request),
};
