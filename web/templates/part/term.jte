@param String text
@param String of = text
<a class="term" href="/manual/terms#${of}">${text}</a>