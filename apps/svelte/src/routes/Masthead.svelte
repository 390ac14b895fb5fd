<header class="masthead">
  <h1>Rillmark <span>for Svelte</span></h1>
  <a href="/">Stream</a>
  <a href="/ask">Ask</a>
  <a href="/chat">Chat</a>
  <a href="/agent">Agent</a>
</header>
