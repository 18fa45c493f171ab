@import burnlab.burn.catalogue.Catalogue
@import burnlab.web.experiment.ExperimentFormView
@import java.util.Objects
@param ExperimentFormView view
<section class="card tall">
  <h2>Algorithms</h2>
  <p class="hint">A parameter takes several values, such as <code>2, 4, 8</code> or <code>3..6</code>. Every combination runs as an algorithm of its own.</p>
  <fieldset class="stack tight">
    <legend class="hidden">Algorithms</legend>
    @for(var algorithm : Catalogue.all())
      <div class="option">
        <label>
          <input type="checkbox" name="algorithm" value="${algorithm.id()}" checked="${view.ticked("algorithm", algorithm.id())}">
          <span><strong>${algorithm.title()}</strong> <code>${algorithm.id()}</code> <small class="when-chosen">${algorithm.summary()}</small></span>
        </label>
        @if(!algorithm.parameters().isEmpty())
          <div class="values when-chosen">
            @for(var parameter : algorithm.parameters())
              !{String name = algorithm.id() + "." + parameter.name();}
              !{String fallback = Objects.toString(parameter.defaultValue(), "");}
              @if(parameter.choices().isEmpty())
                <label class="value"><span>${parameter.name()}</span> <input name="${name}" value="${view.form().or(name, fallback)}" autocapitalize="off"><small>${parameter.help()}</small></label>
              @else
                <div class="value" role="group" aria-label="${parameter.name()}">
                  <span>${parameter.name()}</span>
                  <div class="chips">
                    @for(String choice : parameter.choices())
                      <label><input type="checkbox" name="${name}" value="${choice}" checked="${view.form().get(name).isEmpty() ? choice.equals(fallback) : view.ticked(name, choice)}"> ${choice}</label>
                    @endfor
                  </div>
                  <small>${parameter.help()}</small>
                </div>
              @endif
            @endfor
          </div>
        @endif
      </div>
    @endfor
  </fieldset>
</section>
