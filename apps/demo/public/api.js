/** Fetches from the service, and throws the reason if it refuses. */
export async function request(path, options) {
  const response = await fetch(`/api${path}`, options);
  if (!response.ok) throw new Error((await response.json()).error);
  return response;
}

/** Runs a task, and shows on the page why it failed if it does. */
export async function attempt(task) {
  const problem = document.querySelector('#problem');
  problem.textContent = '';
  try {
    await task();
  } catch (error) {
    problem.textContent = error.message;
  }
}
